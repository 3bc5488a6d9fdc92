<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed these translations. -->
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>SlopeFORM</name>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Susceptibility maps</source>
   <translation>Mapas de susceptibilidad</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Evaluate and improve a map</source>
   <translation>Evaluar y mejorar un mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Cut slopes</source>
   <translation>Taludes de corte</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Prepare inputs</source>
   <translation>Preparar entradas</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Inputs</source>
   <translation>Entradas</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Input</source>
   <translation>Entrada</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>{file}: maps are GeoTIFFs. End the name in .tif.</source>
   <translation>{file}: los mapas son GeoTIFF. Termine el nombre en .tif.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>No output was asked for. Choose at least one.</source>
   <translation>No se pidió ninguna salida. Elija al menos una.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>yes</source>
   <translation>sí</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>The computer ran out of memory. Close other programs, or use a smaller area.</source>
   <translation>El equipo se quedó sin memoria. Cierre otros programas o use un área más pequeña.</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>A file could not be read or written: {reason}. Check the path and the room on the disk.</source>
   <translation>No se pudo leer o escribir un archivo: {reason}. Compruebe la ruta y el espacio en disco.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{run} has the same data as {other}, which was observed, but other cells. Save its DEM as a GeoTIFF, and run the model again.</source>
   <translation>{run} tiene los mismos datos que {other}, que fue observada, pero otras celdas. Guarde su MDE como GeoTIFF y vuelva a ejecutar el modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{file} has no features.</source>
   <translation>{file} no tiene objetos espaciales.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>No feature of {file} lies on the run's map. Check the layer and its coordinate system.</source>
   <translation>Ningún objeto de {file} está dentro del mapa de la ejecución. Compruebe la capa y su sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{file}: features outside the run's map were left out: {count:,}.</source>
   <translation>{file}: se omitieron los objetos situados fuera del mapa de la ejecución: {count:,}.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{file}: features on excluded classes or on cells with no data were left out: {count:,}.</source>
   <translation>{file}: se omitieron los objetos situados en clases excluidas o en celdas sin datos: {count:,}.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>Only one of {run} and the run that is mapped has a coordinate system. Assign one to both DEMs, and run the models again.</source>
   <translation>De {run} y la ejecución que se cartografía, solo una tiene sistema de coordenadas. Asigne uno a ambos MDE y vuelva a ejecutar los modelos.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>The DEM of {run} reaches outside its coordinate system. Check its CRS.</source>
   <translation>El MDE de {run} sale del ámbito de su sistema de coordenadas. Compruebe su SRC.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior probability of failure</source>
   <translation>Probabilidad de falla a posteriori</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The probability, from 0 to 1, that the cell fails, given the observations.</source>
   <translation>Probabilidad, de 0 a 1, de que la celda falle, dadas las observaciones.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior susceptibility class</source>
   <translation>Clase de susceptibilidad a posteriori</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Change in probability</source>
   <translation>Cambio de la probabilidad</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The posterior probability minus the prior.</source>
   <translation>Probabilidad a posteriori menos probabilidad a priori.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior mean of cohesion (kPa)</source>
   <translation>Media a posteriori de la cohesión (kPa)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Soil cohesion, without that of roots.</source>
   <translation>Cohesión del suelo, sin la de las raíces.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior deviation of cohesion (kPa)</source>
   <translation>Desviación a posteriori de la cohesión (kPa)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The standard deviation that is left after the observations.</source>
   <translation>Desviación estándar que queda tras las observaciones.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior mean of friction angle (°)</source>
   <translation>Media a posteriori del ángulo de fricción (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The soil's effective friction angle.</source>
   <translation>Ángulo de fricción efectivo del suelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior deviation of friction angle (°)</source>
   <translation>Desviación a posteriori del ángulo de fricción (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Use of each observation</source>
   <translation>Uso de cada observación</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Which cells of the observed run were learnt from, pooled or set aside.</source>
   <translation>Qué celdas de la ejecución observada se usaron, se agruparon o se descartaron.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Update a map from observations (Bayesian)</source>
   <translation>Actualizar un mapa con observaciones (Bayes)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Learns where the ground is weaker or stronger than its table from slopes that failed or stood in an event, and updates the probability of failure around them.

First run a map model for the event that was observed, and save its run file. To apply what is learnt to another storm or an earthquake, give that run as the forecast. Save the evidence to add the next event's observations later.</source>
   <translation>A partir de las laderas que fallaron o resistieron en un evento, deduce dónde el terreno es más débil o más resistente de lo que indica su tabla, y actualiza la probabilidad de falla a su alrededor.

Ejecute primero un modelo de susceptibilidad para el evento observado y guarde su archivo de ejecución. Para aplicar lo aprendido a otra tormenta o a un sismo, indique esa ejecución como pronóstico. Guarde la evidencia para añadir más adelante las observaciones del siguiente evento.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Run file of the observed event</source>
   <translation>Archivo de ejecución del evento observado</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Written by a map model, with the rain or shaking that the slopes met.</source>
   <translation>Lo genera un modelo de susceptibilidad, con la lluvia o la sacudida que recibieron las laderas.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Slopes that failed</source>
   <translation>Laderas que fallaron</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Points or polygons of the landslides of that event.</source>
   <translation>Puntos o polígonos de los deslizamientos de ese evento.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Landslide polygons include their runout</source>
   <translation>Los polígonos incluyen la zona de propagación</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Learns only from the weakest cell of each polygon, instead of from all.</source>
   <translation>Aprende solo de la celda más débil de cada polígono de deslizamiento, y no de todas.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Slopes that stood</source>
   <translation>Laderas que resistieron</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Points or polygons of ground that is known not to have failed.</source>
   <translation>Puntos o polígonos de terreno que se sabe que no falló.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Everything else in the mapped area stood</source>
   <translation>El resto del área inventariada resistió</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Choose this only if the inventory of the event is complete.</source>
   <translation>Marque esta opción solo si el inventario del evento está completo.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Scale of fluctuation (m)</source>
   <translation>Escala de fluctuación (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>How far the ground stays alike: at this distance the correlation is 0.14. The report compares other values.</source>
   <translation>Hasta dónde el terreno se mantiene similar: a esta distancia la correlación es 0.14. El informe compara otros valores.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Run file of the event to forecast</source>
   <translation>Archivo de ejecución del evento a pronosticar</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Any map model on the same ground. Without it, the observed event is mapped.</source>
   <translation>De cualquier modelo de susceptibilidad sobre el mismo terreno. Sin él, se cartografía el evento observado.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Earlier evidence</source>
   <translation>Evidencia anterior</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>The evidence file of an earlier update, whose observations are kept.</source>
   <translation>Archivo de evidencia de una actualización anterior, cuyas observaciones se conservan.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Area where landslides were mapped</source>
   <translation>Área inventariada</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Where everything else stood. Without it, that is the run's whole map.</source>
   <translation>Área donde se cartografiaron los deslizamientos y todo lo demás resistió. Sin ella, se toma todo el mapa de la ejecución.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Thinning distance (m)</source>
   <translation>Distancia de agrupación (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Observed cells that say little are pooled in squares. This limits their side; leave it empty for no limit. 0 pools none nearby, which is slow.</source>
   <translation>Las celdas observadas que aportan poco se agrupan en cuadrados. Este valor limita su lado; déjelo vacío para no limitarlo. Con 0 no se agrupa ninguna celda cercana, lo que es lento.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Evidence</source>
   <translation>Evidencia</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>All observations so far, to give to a later update as its earlier evidence.</source>
   <translation>Todas las observaciones hasta ahora, para usarlas como evidencia anterior en otra actualización.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>No observation lies on a cell that has a result. Check the layers and the run.</source>
   <translation>Ninguna observación está en una celda con resultado. Compruebe las capas y la ejecución.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>The observations change no probability. Check that they lie on or near the map, and that the runs have random parameters in common.</source>
   <translation>Las observaciones no cambian ninguna probabilidad. Compruebe que estén en el mapa o cerca de él, y que las ejecuciones tengan parámetros aleatorios en común.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>A mapped area is used only if everything else in it stood. Choose that option (REST_SURVIVED), or leave the area empty.</source>
   <translation>El área inventariada solo se usa si el resto de ella resistió. Marque esa opción (REST_SURVIVED) o deje el área vacía.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>There are no observations. Give slopes that failed or stood, or earlier evidence.</source>
   <translation>No hay observaciones. Indique laderas que fallaron o resistieron, o evidencia anterior.</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>{run} is on another grid than the map, so each observation acts from its cell's centre.</source>
   <translation>{run} tiene una cuadrícula distinta de la del mapa, por lo que cada observación actúa desde el centro de su celda.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Calibrate tables to an inventory</source>
   <translation>Calibrar tablas con un inventario</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Fits each class's cohesion and friction, and for FSLAM-FORM its conductivity, to mapped landslides. Values stay within physical bounds and are pulled towards your own.

Give the run file of the rain or the earthquake that caused the landslides. Then run that model again with the new tables, which keep your layout.

Accuracy is measured only on blocks of ground that the fit has not seen.</source>
   <translation>Ajusta a los deslizamientos cartografiados la cohesión y la fricción de cada clase y, en FSLAM-FORM, su conductividad. Los valores se mantienen dentro de límites físicos y tienden hacia los que usted indicó.

Indique el archivo de ejecución de la lluvia o del sismo que causó los deslizamientos. Después vuelva a ejecutar ese modelo con las tablas nuevas, que conservan el formato de las suyas.

La exactitud se mide solo en bloques de terreno que no intervinieron en el ajuste.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Held-out AUC of slope alone</source>
   <translation>AUC de validación de la pendiente sola</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Held-out AUC before calibration</source>
   <translation>AUC de validación antes de calibrar</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Held-out AUC after calibration</source>
   <translation>AUC de validación después de calibrar</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>The run's table with the fitted values, ready for the model to read.</source>
   <translation>La tabla de la ejecución con los valores ajustados, lista para usarla en el modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>In any coordinate system. Without a label field, all other cells count as stable.</source>
   <translation>En cualquier sistema de coordenadas. Sin campo de etiqueta, todas las demás celdas cuentan como estables.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Ground that may fail without the trigger (%)</source>
   <translation>Terreno que puede fallar sin desencadenante (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>The fit keeps the share with a probability above 0.5 below this.</source>
   <translation>El ajuste mantiene por debajo de este valor la proporción del terreno con probabilidad mayor que 0.5.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Fewest landslides to fit a class</source>
   <translation>Mínimo de deslizamientos para ajustar una clase</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>A class with fewer keeps its values.</source>
   <translation>Una clase con menos conserva sus valores.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Side of the held-out blocks (m)</source>
   <translation>Lado de los bloques de validación (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Leave empty for about a tenth of the inventory's length.</source>
   <translation>Deje el valor vacío para usar cerca de un décimo de la longitud del inventario.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Calibrated soil table</source>
   <translation>Tabla de suelos calibrada</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Calibrated land-use table</source>
   <translation>Tabla de usos del suelo calibrada</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>The run has no land-use table, so none was written.</source>
   <translation>La ejecución no tiene tabla de usos del suelo, por lo que no se generó ninguna.</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Run file</source>
   <translation>Archivo de ejecución</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Written by any of the four susceptibility models.</source>
   <translation>Lo genera cualquiera de los cuatro modelos de susceptibilidad.</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Landslide inventory (points or polygons)</source>
   <translation>Inventario de deslizamientos (puntos o polígonos)</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Label field</source>
   <translation>Campo de etiqueta</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>1 for a landslide and 0 for stable ground. Then only the labelled features count.</source>
   <translation>1 para deslizamiento y 0 para terreno estable. Si se indica, solo cuentan los objetos etiquetados.</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>{file}: features outside the DEM were left out: {count:,} of {features:,}.</source>
   <translation>{file}: se omitieron los objetos situados fuera del MDE: {count:,} de {features:,}.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Critical rain (mm)</source>
   <translation>Lluvia crítica (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>The event rain at which the cell reaches the probability. Cells that fail with no rain, or never, have no value: the status map tells them apart.</source>
   <translation>Lluvia del evento con la que la celda alcanza la probabilidad. Las celdas que fallan sin lluvia, o que nunca fallan, no tienen valor: el mapa de estado las distingue.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>1 solved, 2 flat, 3 excluded class, 4 missing input, 5 solved by fallback (sampling), 6 fails with no rain, 7 never reaches the probability, 8 jumps past it.</source>
   <translation>1 resuelta, 2 plana, 3 clase excluida, 4 falta una entrada, 5 resuelta por método alternativo (muestreo), 6 falla sin lluvia, 7 nunca alcanza la probabilidad, 8 la supera de un salto.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Critical rain</source>
   <translation>Lluvia crítica</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Maps the storm total at which each cell reaches a chosen probability of failure.

It takes the run file of 'Rainfall susceptibility (FSLAM-FORM)', and keeps that run's recharge, tables and method.

Cells that reach the probability with no rain, or never do, have no critical rain. The status map marks them.</source>
   <translation>Cartografía la lluvia total de tormenta con la que cada celda alcanza una probabilidad de falla elegida.

Usa el archivo de ejecución de «Susceptibilidad por lluvia (FSLAM-FORM)» y conserva la recarga, las tablas y el método de esa ejecución.

Las celdas que alcanzan la probabilidad sin lluvia, o que nunca la alcanzan, no tienen lluvia crítica. El mapa de estado las señala.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Run file of FSLAM-FORM</source>
   <translation>Archivo de ejecución de FSLAM-FORM</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Written by 'Rainfall susceptibility (FSLAM-FORM)'. Its own rain is ignored.</source>
   <translation>Lo genera «Susceptibilidad por lluvia (FSLAM-FORM)». Su propia lluvia se ignora.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Probability of failure to reach</source>
   <translation>Probabilidad de falla objetivo</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Between 0 and 1. A lower one gives an earlier warning.</source>
   <translation>Entre 0 y 1. Un valor menor da una alerta más temprana.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Map</source>
   <translation>Mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>The event rain at which the probability of failure reaches {probability:g}. Flat ground counts as never reaching it.</source>
   <translation>Lluvia del evento con la que la probabilidad de falla llega a {probability:g}. Se considera que el terreno plano nunca la alcanza.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Class areas</source>
   <translation>Áreas por clase</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Area (km²)</source>
   <translation>Área (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Share (%)</source>
   <translation>Proporción (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Cumulative share (%)</source>
   <translation>Proporción acumulada (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>{file} is a run of {algorithm}. Critical rain needs a run of fslamform.</source>
   <translation>{file} es una ejecución de {algorithm}. «Lluvia crítica» necesita una ejecución de fslamform.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>No cell of this run has a result. Check its maps and its excluded classes.</source>
   <translation>Ninguna celda de esta ejecución tiene resultado. Compruebe sus mapas y sus clases excluidas.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>{failing:.1%} of the ground reaches the probability with no rain, and {never:.1%} does not with {most:,.0f} mm. Neither has a critical rain.</source>
   <translation>El {failing:.1%} del terreno alcanza la probabilidad sin lluvia, y el {never:.1%} no la alcanza con {most:,.0f} mm. En ninguno de los dos casos hay lluvia crítica.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>{cells:,} cells lack a class or another input, and have no result.</source>
   <translation>{cells:,} celdas carecen de clase o de otra entrada, y no tienen resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>In {cells:,} cells the probability jumps past the chosen one by more than {tolerance:g} (status 8), and the rain given is that of the jump. Corrected FORM and sampling seldom jump, unless nothing is random.</source>
   <translation>En {cells:,} celdas la probabilidad supera de un salto la elegida en más de {tolerance:g} (estado 8), y la lluvia indicada es la del salto. FORM corregido y el muestreo rara vez dan saltos, salvo que nada sea aleatorio.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Failure frequency of a cut slope</source>
   <translation>Frecuencia de falla de un talud</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Estimates how often a cutting fails, from years of daily rain (Robson et al. 2024). A groundwater model of the whole hillslope gives the water table behind the cutting each day, and seepage and slip circles give the factor of safety under it.

Give the section, the strength with a minimum and maximum for what is uncertain, the rain, and the hillslope's length from the river to the ridge.</source>
   <translation>Estima con qué frecuencia falla un talud de corte, a partir de años de lluvia diaria (Robson et al. 2024). Un modelo de agua subterránea de toda la ladera da el nivel freático detrás del talud cada día, y la filtración y los círculos de falla dan el factor de seguridad con ese nivel.

Indique la sección, la resistencia (con mínimo y máximo para lo que sea incierto), la lluvia y la longitud de la ladera desde el río hasta la divisoria.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Failures a year</source>
   <translation>Fallas por año</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Annual probability of failure (Poisson)</source>
   <translation>Probabilidad anual de falla (Poisson)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Daily rain (table)</source>
   <translation>Lluvia diaria (tabla)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Dates and rain, for several whole years. Shorter steps are summed to days.</source>
   <translation>Fechas y lluvia de varios años completos. Los intervalos más cortos se suman por días.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Remediation time (days)</source>
   <translation>Tiempo de reparación (días)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>After a failure, no other is counted for this many days.</source>
   <translation>Tras una falla, no se cuenta otra durante este número de días.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Daily series</source>
   <translation>Serie diaria</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The rain, the head's percentiles and the probability of failure on each day.</source>
   <translation>Lluvia, percentiles de la carga hidráulica y probabilidad de falla de cada día.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>{name}, minimum</source>
   <translation>{name}, mínimo</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 1st percentile. Leave empty if it is certain.</source>
   <translation>Percentil 1. Deje el valor vacío si no hay incertidumbre.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>{name}, maximum</source>
   <translation>{name}, máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 99th percentile. Leave empty if it is certain.</source>
   <translation>Percentil 99. Deje el valor vacío si no hay incertidumbre.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Share of the rain that reaches the water table</source>
   <translation>Fracción de la lluvia que llega al nivel freático</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>From 0 to 1. 1 allows for no runoff or evaporation, which is conservative.</source>
   <translation>De 0 a 1. Con 1 no hay escorrentía ni evaporación, lo que queda del lado de la seguridad.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Hillslope length (m)</source>
   <translation>Longitud de la ladera (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>From the river to the ridge, through the cutting, along the impermeable bed.</source>
   <translation>Del río a la divisoria, pasando por el talud, a lo largo del sustrato impermeable.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Hillslope width at the river (m)</source>
   <translation>Ancho de la ladera en el río (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>It scales the volumes of water. The water table depends on the shape factor.</source>
   <translation>Escala los volúmenes de agua. El nivel freático depende del factor de forma.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Hillslope shape factor β (1/m)</source>
   <translation>Factor de forma de la ladera β (1/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Width grows upslope as exp(βx): above 0 in a hollow, below 0 on a spur.</source>
   <translation>El ancho crece ladera arriba como exp(βx): mayor que 0 en una vaguada, menor que 0 en un espolón.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Or three widths to fit (m)</source>
   <translation>O tres anchos para ajustarlo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>At the river, halfway and at the ridge, such as 1600, 900, 500.</source>
   <translation>En el río, a media ladera y en la divisoria; por ejemplo, 1600, 900, 500.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Inclination of the impermeable bed (°)</source>
   <translation>Inclinación del sustrato impermeable (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>It rises from the river. A usual guess is 10° less than the hillside.</source>
   <translation>Asciende desde el río. Suele suponerse 10° menor que la de la ladera.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Drainable porosity</source>
   <translation>Porosidad drenable</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>From 0 to 1. Fractured rock has about 0.05 to 0.1.</source>
   <translation>De 0 a 1. En roca fracturada es de 0.05 a 0.1, aproximadamente.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Conductivity (m/s), minimum</source>
   <translation>Conductividad (m/s), mínimo</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 1st percentile. The default suits weathered, fractured phyllite.</source>
   <translation>Percentil 1. El valor predeterminado corresponde a filita meteorizada y fracturada.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Conductivity (m/s), maximum</source>
   <translation>Conductividad (m/s), máximo</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 99th percentile. The default suits weathered, fractured phyllite.</source>
   <translation>Percentil 99. El valor predeterminado corresponde a filita meteorizada y fracturada.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Distances of the widths from the river (m)</source>
   <translation>Distancias de los anchos al río (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>If empty, the widths are evenly spaced from the river to the ridge.</source>
   <translation>Si se deja vacío, los anchos se reparten a distancias iguales del río a la divisoria.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Distance to the river (m)</source>
   <translation>Distancia al río (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Horizontal, beyond the lower end of the section.</source>
   <translation>En horizontal, desde el extremo inferior de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Elevation of the river (m)</source>
   <translation>Cota del río (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>If empty, it is the ground at the lower end of the section.</source>
   <translation>Si se deja vacía, es la del terreno en el extremo inferior de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Aquifer thickness (m)</source>
   <translation>Espesor del acuífero (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Water above it runs off. If empty, it is that at the section's upper end.</source>
   <translation>El agua que lo supera escurre. Si se deja vacío, es el del extremo superior de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Spin-up (years)</source>
   <translation>Periodo de calentamiento (años)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The rain record is first repeated for at least this long, to fill the hillslope.</source>
   <translation>El registro de lluvia se repite primero durante al menos este tiempo, para llenar de agua la ladera.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Strength properties to sample</source>
   <translation>Propiedades resistentes a muestrear</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The sensitivity table always covers every property that has a range.</source>
   <translation>La tabla de sensibilidad siempre abarca todas las propiedades que tienen rango.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>All that have a range</source>
   <translation>Todas las que tienen rango</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Only the most influential</source>
   <translation>Solo la más influyente</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Samples of the strength</source>
   <translation>Muestras de la resistencia</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Raise it to resolve rare failures.</source>
   <translation>Aumente el valor para detectar fallas poco frecuentes.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Number of heads</source>
   <translation>Número de cargas hidráulicas</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Evenly spaced from the impermeable bed to the ground, at the section's upper end.</source>
   <translation>Equiespaciadas entre el sustrato impermeable y el terreno, en el extremo superior de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Samples of the conductivity</source>
   <translation>Muestras de la conductividad</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Give both {name}_MIN and {name}_MAX, or neither.</source>
   <translation>Indique tanto {name}_MIN como {name}_MAX, o ninguno.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>{name} is empty or outside its range, so the median, {value:.4g}, is taken as its likely value.</source>
   <translation>{name} está vacío o fuera de su rango, por lo que se toma la mediana, {value:.4g}, como valor probable.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Give SHAPE_FACTOR or WIDTHS, not both.</source>
   <translation>Indique SHAPE_FACTOR o WIDTHS, pero no ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The widths give {width:.1f} m at the river and a shape factor of {shape:.3g} per metre.</source>
   <translation>Los anchos dan {width:.1f} m en el río y un factor de forma de {shape:.3g} por metro.</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>At the section's upper end the impermeable bed is at {level:.2f} m, {distance:.1f} m from the river, under {cover:.2f} m of ground.</source>
   <translation>En el extremo superior de la sección, el sustrato impermeable está a la cota {level:.2f} m, a {distance:.1f} m del río y bajo {cover:.2f} m de terreno.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>antecedent recharge</source>
   <translation>la recarga antecedente</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Give the daily mean over the months before the storm, not their total.</source>
   <translation>Indique la media diaria de los meses previos a la tormenta, no su total.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>event rain</source>
   <translation>la lluvia del evento</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Give the storm's total in millimetres.</source>
   <translation>Indique el total de la tormenta en milímetros.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>drainage area</source>
   <translation>el área de drenaje</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Probability of failure, dry</source>
   <translation>Probabilidad de falla, suelo seco</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Factor of safety, dry</source>
   <translation>Factor de seguridad, suelo seco</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>With no water in the soil.</source>
   <translation>Sin agua en el suelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Probability of failure, saturated</source>
   <translation>Probabilidad de falla, suelo saturado</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Factor of safety, saturated</source>
   <translation>Factor de seguridad, suelo saturado</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>With the water table at the surface.</source>
   <translation>Con el nivel freático en la superficie.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Probability of failure before the storm</source>
   <translation>Probabilidad de falla antes de la tormenta</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Factor of safety before the storm</source>
   <translation>Factor de seguridad antes de la tormenta</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>With the antecedent recharge alone.</source>
   <translation>Solo con la recarga antecedente.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Wetness</source>
   <translation>Humedad</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>The saturated share of the soil's depth after the storm, from 0 to 1.</source>
   <translation>Fracción saturada del espesor del suelo tras la tormenta, de 0 a 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Rainfall susceptibility (FSLAM-FORM)</source>
   <translation>Susceptibilidad por lluvia (FSLAM-FORM)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Maps the probability of shallow landslides after a wet season and a storm.

Antecedent recharge flows downslope and raises the water table in hollows; the storm infiltrates by its curve number and raises it further. Each cell is an infinite slope with uncertain parameters.

New here? Run 'Create sample data' first: it writes a full set of inputs, with tables to copy.

Method: Cui et al. (2024), on FSLAM by Medina et al. (2021).</source>
   <translation>Cartografía la probabilidad de deslizamientos superficiales tras una temporada de lluvias y una tormenta.

La recarga antecedente fluye ladera abajo y eleva el nivel freático en las vaguadas; la tormenta se infiltra según el número de curva y lo eleva aún más. Cada celda es una ladera infinita con parámetros inciertos.

¿Es su primera vez? Ejecute antes «Crear datos de ejemplo»: genera un conjunto completo de entradas, con tablas para copiar.

Método: Cui et al. (2024), basado en FSLAM, de Medina et al. (2021).</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Use it instead of the number where the value varies over the map.</source>
   <translation>Úselo en lugar del número si el valor varía dentro del mapa.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Antecedent recharge (mm/d)</source>
   <translation>Recarga antecedente (mm/d)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>The mean water that reached the soil each day in the months before the storm; often 0.5 to 5.</source>
   <translation>Media diaria del agua que llegó al suelo en los meses previos a la tormenta; a menudo, de 0.5 a 5.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Antecedent recharge raster (mm/d)</source>
   <translation>Ráster de recarga antecedente (mm/d)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Event rain (mm)</source>
   <translation>Lluvia del evento (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>The storm's total, with any snowmelt.</source>
   <translation>Total de la tormenta, incluida la fusión de nieve, si la hay.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Event rain raster (mm)</source>
   <translation>Ráster de lluvia del evento (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Drainage area raster (m²)</source>
   <translation>Ráster de área de drenaje (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Replaces the routing. A recharge raster is then taken as already averaged upslope.</source>
   <translation>Sustituye al enrutamiento del flujo. En ese caso, un ráster de recarga se considera ya promediado ladera arriba.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>No {quantity} was given, so it is 0.</source>
   <translation>No se indicó {quantity}, por lo que vale 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>{file} has drainage areas smaller than one cell of the DEM. Give square metres that include the cell itself, not a count of cells or an area per unit width.</source>
   <translation>{file} tiene áreas de drenaje menores que una celda del MDE. Indique metros cuadrados que incluyan la propia celda, no un número de celdas ni un área por unidad de ancho.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{place}: {quantity} reaches {value:.6g} {unit}, but must lie between {low:g} and {high:g}.</source>
   <translation>{place}: {quantity} llega a {value:.6g} {unit}, pero debe estar entre {low:g} y {high:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{place}: the highest value of {quantity} is {value:.6g} {unit}, which is unusual.</source>
   <translation>{place}: el valor más alto de {quantity} es {value:.6g} {unit}, lo que es inusual.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} has several bands; the first was used.</source>
   <translation>{file} tiene varias bandas; se usó la primera.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} has another extent, and was aligned to the grid.</source>
   <translation>{file} tiene otra extensión y se alineó con la cuadrícula.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} was aligned to the grid by nearest neighbour.</source>
   <translation>{file} se alineó con la cuadrícula por vecino más próximo.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} was aligned to the grid by bilinear resampling.</source>
   <translation>{file} se alineó con la cuadrícula por remuestreo bilineal.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} does not overlap the study area, or has no data there. Check that it is the right layer and that its coordinate system is right.</source>
   <translation>{file} no se superpone con el área de estudio, o no tiene datos en ella. Compruebe que la capa y su sistema de coordenadas sean los correctos.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} could not be aligned to the grid.</source>
   <translation>No se pudo alinear {file} con la cuadrícula.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/class_maps.py" />
   <source>{table} has {count} classes, so it needs a map of them. Choose the map, or use a table with one class.</source>
   <translation>{table} tiene {count} clases, por lo que necesita un mapa de ellas. Elija el mapa o use una tabla de una sola clase.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>A scheduler needs the Python package distributed (Dask) in QGIS's Python. Install it, or leave the scheduler empty to run on this computer.</source>
   <translation>Un planificador necesita el paquete distributed (Dask) en el Python de QGIS. Instálelo, o deje vacío el planificador para ejecutar en este equipo.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>Blocks go to {threads} threads of the cluster.</source>
   <translation>Los bloques se envían a {threads} hilos del clúster.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>The Dask cluster at {address} does not answer, or has failed ({reason}). Check the address, and that the scheduler and its workers are running.</source>
   <translation>El clúster de Dask en {address} no responde o ha fallado ({reason}). Compruebe la dirección, y que el planificador y sus nodos de trabajo estén en marcha.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>The worker {worker} needs SlopeFORM {version} and GDAL on its Python path, but gives: {found}.</source>
   <translation>El nodo de trabajo {worker} necesita SlopeFORM {version} y GDAL en su ruta de Python, pero devuelve: {found}.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>The Dask scheduler at {address} has no workers. Start some.</source>
   <translation>El planificador de Dask en {address} no tiene nodos de trabajo. Inicie alguno.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>Only one of {file} and the grid that it is laid on has a coordinate system. They were taken to be in the same one.</source>
   <translation>De {file} y la cuadrícula a la que se superpone, solo uno tiene sistema de coordenadas. Se supuso que comparten el mismo.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>These coordinate systems cannot be converted. Check each layer's CRS.</source>
   <translation>No se puede transformar entre estos sistemas de coordenadas. Compruebe el SRC de cada capa.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>{file} has a coordinate system in degrees, but its coordinates are not degrees. Assign its true CRS.</source>
   <translation>{file} tiene un sistema de coordenadas en grados, pero sus coordenadas no son grados. Asígnele su SRC verdadero.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>The scale of {file} changes by {change:.0%} from west to east, and its slopes with it. Reproject it to a local CRS such as UTM.</source>
   <translation>La escala de {file} cambia un {change:.0%} de oeste a este, y con ella sus pendientes. Reproyecte la capa a un SRC local, como UTM.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>The cells of {file} were measured on the ground, row by row: about {dx:.4g} by {dy:.4g} m.</source>
   <translation>Las celdas de {file} se midieron sobre el terreno, fila por fila: unos {dx:.4g} por {dy:.4g} m.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>The projection of {file} skews its cells, and changes slopes by up to {change:.0%}. Reproject it to a local CRS such as UTM.</source>
   <translation>La proyección de {file} sesga sus celdas y cambia las pendientes hasta un {change:.0%}. Reproyecte la capa a un SRC local, como UTM.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} is rotated. Warp it to a north-up grid, with bilinear resampling.</source>
   <translation>{file} está rotado. Reproyéctelo a una cuadrícula orientada al norte, con remuestreo bilineal.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no elevations: every cell is no data.</source>
   <translation>{file} no tiene elevaciones: solo contiene celdas sin datos.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has an elevation of {value:.6g} m. If that means no data, say so in the layer's properties; if the DEM is in feet, set the elevation unit.</source>
   <translation>{file} tiene una elevación de {value:.6g} m. Si significa «sin datos», indíquelo en las propiedades de la capa; si el MDE está en pies, defina la unidad de elevación.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} does not say what unit its elevations are in. They were taken to be in the unit of its coordinates, {factor:.4f} m. If they are metres, set the elevation unit.</source>
   <translation>{file} no indica la unidad de sus elevaciones. Se supuso la de sus coordenadas, {factor:.4f} m. Si son metros, defina la unidad de elevación.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>The elevations of {file} were converted to metres.</source>
   <translation>Las elevaciones de {file} se convirtieron a metros.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no position or cell size. Georeference it first.</source>
   <translation>{file} no tiene posición ni tamaño de celda. Georreferéncielo primero.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has a projected coordinate system, but its coordinates look like degrees. Assign its true CRS.</source>
   <translation>{file} tiene un sistema de coordenadas proyectado, pero sus coordenadas parecen grados. Asígnele su SRC verdadero.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no coordinate system. It was taken to be in metres.</source>
   <translation>{file} no tiene sistema de coordenadas. Se supuso que está en metros.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no coordinate system, and its coordinates look like degrees. It was taken to be in WGS 84; assign its CRS if that is wrong.</source>
   <translation>{file} no tiene sistema de coordenadas, y sus coordenadas parecen grados. Se supuso que está en WGS 84; si no es así, asígnele su SRC.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/files.py" />
   <source>{file} cannot be read. It may be damaged, or have moved.</source>
   <translation>No se puede leer {file}. Puede que esté dañado o que se haya movido.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/files.py" />
   <source>Writing in {folder} failed. Check that the disk has room and that you may write there.</source>
   <translation>No se pudo escribir en {folder}. Compruebe que haya espacio en el disco y que tenga permiso de escritura.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inputs.py" />
   <source>{parameter}: {value} cannot be opened. Check the path and the kind of layer.</source>
   <translation>{parameter}: no se puede abrir {value}. Compruebe la ruta y el tipo de capa.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>Every feature of {file} was taken as a landslide. If 0 in {fields} means stable ground, choose that as the label field.</source>
   <translation>Todos los objetos de {file} se tomaron como deslizamientos. Si 0 en {fields} significa terreno estable, elíjalo como campo de etiqueta.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>{file}, field {field}: a label must be 1 (landslide) or 0 (stable), not {values}. If every feature is a landslide, leave the label field empty.</source>
   <translation>{file}, campo {field}: la etiqueta debe ser 1 (deslizamiento) o 0 (estable), no {values}. Si todos los objetos son deslizamientos, deje vacío el campo de etiqueta.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>{file}, field {field}: features with no label were left out: {count:,}.</source>
   <translation>{file}, campo {field}: se omitieron los objetos sin etiqueta: {count:,}.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>{file} has lines. Choose a layer of points or polygons.</source>
   <translation>{file} contiene líneas. Elija una capa de puntos o de polígonos.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/job.py" />
   <source>Two outputs are both named {file}. Give each its own name.</source>
   <translation>Dos salidas se llaman {file}. Dé a cada una un nombre distinto.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/layers.py" />
   <source>{file} has {cells:,} cells; the limit is {limit:,}. Clip it to the study area.</source>
   <translation>{file} tiene {cells:,} celdas; el límite es {limit:,}. Recórtelo al área de estudio.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/layers.py" />
   <source>{file} is a colour image or a basemap, not a grid of values. Choose a raster with one band of numbers.</source>
   <translation>{file} es una imagen en color o un mapa base, no una cuadrícula de valores. Elija un ráster con una banda numérica.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/layers.py" />
   <source>{file} has no field {field}. Choose one of: {fields}.</source>
   <translation>{file} no tiene el campo {field}. Elija uno de estos: {fields}.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Probability of failure</source>
   <translation>Probabilidad de falla</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>The probability, from 0 to 1, that the cell fails under the given trigger.</source>
   <translation>Probabilidad, de 0 a 1, de que la celda falle con el desencadenante indicado.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Susceptibility class</source>
   <translation>Clase de susceptibilidad</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Classes 1 to 5, with breaks at probabilities of 0.01, 0.1, 0.5 and 0.9.</source>
   <translation>Clases 1 a 5, con límites en las probabilidades 0.01, 0.1, 0.5 y 0.9.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Factor of safety</source>
   <translation>Factor de seguridad</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>The factor of safety with every parameter at its mean, capped at 10.</source>
   <translation>Factor de seguridad con cada parámetro en su valor medio, limitado a 10.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Reliability index</source>
   <translation>Índice de fiabilidad</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Standard deviations from failure, limited to ±8. It is negative where failure is likely.</source>
   <translation>Distancia a la falla en desviaciones estándar, limitada a ±8. Es negativo donde la falla es probable.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Status of each cell</source>
   <translation>Estado de cada celda</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>1 solved, 2 flat, 3 excluded class, 4 missing input, 5 solved by fallback (sampling).</source>
   <translation>1 resuelta, 2 plana, 3 clase excluida, 4 falta una entrada, 5 resuelta por método alternativo (muestreo).</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Importance of each variable</source>
   <translation>Importancia de cada variable</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>One named band for each random variable: its share of the variance, from 0 to 1.</source>
   <translation>Una banda con nombre por cada variable aleatoria: su fracción de la varianza, de 0 a 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/routing.py" />
   <source>Routing the {cells:,} cells of {file} needs {needed:.1f} GiB of memory, which is more than is free or than one run can address. Split the DEM by catchment, use larger cells, or avoid routing: give a raster of drainage area, or switch runoff off.</source>
   <translation>Enrutar el flujo en las {cells:,} celdas de {file} requiere {needed:.1f} GiB de memoria, más de la que hay libre o de la que puede direccionar una ejecución. Divida el MDE por cuencas, use celdas más grandes o evite el enrutamiento: indique un ráster de área de drenaje o desactive la escorrentía.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} was written by a newer SlopeFORM. Update the plugin.</source>
   <translation>{file} se generó con una versión más reciente de SlopeFORM. Actualice el complemento.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} is missing or is not a run file. Choose the file that a map model wrote as its run file.</source>
   <translation>{file} no existe o no es un archivo de ejecución. Elija el archivo de ejecución que generó un modelo de susceptibilidad.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} ({input}) is missing</source>
   <translation>falta {file} ({input})</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} ({input}) has changed</source>
   <translation>{file} ({input}) ha cambiado</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} no longer matches its inputs: {faults}. Put them back, or run the model again.</source>
   <translation>{file} ya no coincide con sus entradas: {faults}. Restáurelas o vuelva a ejecutar el modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>{file} could not be written.</source>
   <translation>No se pudo escribir {file}.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>DEM (synthetic)</source>
   <translation>MDE (sintético)</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>Land use (synthetic)</source>
   <translation>Uso del suelo (sintético)</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>Soil (synthetic)</source>
   <translation>Suelo (sintético)</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>Landslides (synthetic)</source>
   <translation>Deslizamientos (sintéticos)</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>SlopeFORM sample (synthetic)</source>
   <translation>Ejemplo de SlopeFORM (sintético)</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scan.py" />
   <source>{file} has more than {limit:,} different values, so it is not a class map. Choose a raster of class codes.</source>
   <translation>{file} tiene más de {limit:,} valores distintos, por lo que no es un mapa de clases. Elija un ráster de códigos de clase.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scan.py" />
   <source>{file} holds {value:.10g}, which it does not declare as no data. It was taken as no data.</source>
   <translation>{file} contiene {value:.10g}, que no declara como valor «sin datos». Se tomó como tal.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>Choose one inventory: either points or polygons, or a raster.</source>
   <translation>Elija un solo inventario: de puntos o polígonos, o bien un ráster.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>Slope alone</source>
   <translation>Pendiente sola</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>as given</source>
   <translation>según lo indicado</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>The metadata of {file} do not fit its values, and were ignored.</source>
   <translation>Los metadatos de {file} no concuerdan con sus valores y se ignoraron.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>from the map's metadata</source>
   <translation>según los metadatos del mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} was scored in the opposite direction to the one it declares.</source>
   <translation>{file} se evaluó en el sentido contrario al que declara.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} does not say which end is worse. Higher was taken as worse.</source>
   <translation>{file} no indica qué extremo es peor. Se supuso que mayor es peor.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>taken to be a probability</source>
   <translation>interpretado como probabilidad</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>taken to be a factor of safety</source>
   <translation>interpretado como factor de seguridad</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} has values up to {value:.10g}. All above 0 were taken as landslides.</source>
   <translation>{file} tiene valores de hasta {value:.10g}. Todos los mayores que 0 se tomaron como deslizamientos.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} has no 0, so its cells without data were taken as stable.</source>
   <translation>{file} no tiene ningún 0, por lo que sus celdas sin datos se tomaron como estables.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>In {file}, 0 is stable, and any cells without data were left out.</source>
   <translation>En {file}, 0 es estable, y se omitieron las celdas sin datos que hubiera.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} holds {value:g}, so it is not an inventory. Use 1 for landslides, and 0 or no data elsewhere.</source>
   <translation>{file} contiene {value:g}, por lo que no es un inventario. Use 1 para los deslizamientos, y 0 o «sin datos» en el resto.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} cannot be read. Save it as xlsx, ods or CSV, with no password.</source>
   <translation>No se puede leer {file}. Guárdelo como xlsx, ods o CSV, sin contraseña.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} has formulas with no result, which were read as empty. Open and save it in a spreadsheet program.</source>
   <translation>{file} tiene fórmulas sin resultado, que se leyeron como vacías. Ábralo y guárdelo en un programa de hojas de cálculo.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} counts dates from 1904, so they may read four years early.</source>
   <translation>{file} cuenta las fechas desde 1904, por lo que podrían leerse como de cuatro años antes.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} has no rows of values.</source>
   <translation>{file} no tiene filas de valores.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file}: the worksheet "{chosen}" was read, not {others}. To use another, move it to the front.</source>
   <translation>{file}: se leyó la hoja «{chosen}», no {others}. Para usar otra, muévala al principio.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>{file} is an input of this run. Choose another name for the output.</source>
   <translation>{file} es una entrada de esta ejecución. Elija otro nombre para la salida.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>it is a folder</source>
   <translation>es una carpeta</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>it is not an ordinary file</source>
   <translation>no es un archivo normal</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>{file} cannot be written: {reason}. Remove it from the project and close it in other programs, make room on the disk, or choose another place.</source>
   <translation>No se puede escribir {file}: {reason}. Quítelo del proyecto y ciérrelo en otros programas, libere espacio en el disco o elija otra ubicación.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>{file} was reprojected to the grid's coordinate system.</source>
   <translation>{file} se reproyectó al sistema de coordenadas de la cuadrícula.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>The polygons could not be laid on the grid.</source>
   <translation>No se pudieron rasterizar los polígonos en la cuadrícula.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>{file} has points or lines. Choose a layer of polygons.</source>
   <translation>{file} contiene puntos o líneas. Elija una capa de polígonos.</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>In {file}, polygons with different values overlap on {cells:,} cells. The later feature was used.</source>
   <translation>En {file} se superponen polígonos de distinto valor en {cells:,} celdas. Se usó el último objeto.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>the saturated share of the depth</source>
   <translation>la fracción saturada del espesor</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Give a share, not per cent or a depth.</source>
   <translation>Indique una fracción, no un porcentaje ni un espesor.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Static stability (infinite slope)</source>
   <translation>Estabilidad estática (ladera infinita)</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Maps the probability of shallow landslides with a given water table.

Each cell is an infinite slope with uncertain parameters. The water table is the parameter Hw of the soil table, or a number or raster given here.

New here? Run 'Create sample data' first: it writes a full set of inputs, with tables to copy.

Method: GIS-FORM by Ji et al. (2022), on the model of Hammond et al. (1992).</source>
   <translation>Cartografía la probabilidad de deslizamientos superficiales con un nivel freático dado.

Cada celda es una ladera infinita (modelo de talud infinito) con parámetros inciertos. El nivel freático es el parámetro Hw de la tabla de suelos, o un número o ráster que se indique aquí.

¿Es su primera vez? Ejecute antes «Crear datos de ejemplo»: genera un conjunto completo de entradas, con tablas para copiar.

Método: GIS-FORM, de Ji et al. (2022), basado en el modelo de Hammond et al. (1992).</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Slope model</source>
   <translation>Modelo de ladera</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Hammond's counts roots, surcharge and the moist unit weight. The simplified model ignores all three.</source>
   <translation>El de Hammond considera las raíces, la sobrecarga y el peso específico húmedo. El simplificado ignora los tres.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Hammond</source>
   <translation>Hammond</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Simplified, without vegetation</source>
   <translation>Simplificado, sin vegetación</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Saturated share of the depth (0 to 1)</source>
   <translation>Fracción saturada del espesor (0 a 1)</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>0 is dry; 1 puts the water table at the surface. Replaces the table's Hw.</source>
   <translation>0 es suelo seco; 1 sitúa el nivel freático en la superficie. Sustituye al Hw de la tabla.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Raster of the saturated share of the depth (0 to 1)</source>
   <translation>Ráster de fracción saturada del espesor (0 a 1)</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Depth is measured normal to the slope</source>
   <translation>El espesor se mide perpendicular a la ladera</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Otherwise it is vertical. This holds for the table and the depth raster.</source>
   <translation>Si no, se mide en vertical. Se aplica a la tabla y al ráster de espesor.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>The simplified model ignores the tables' root cohesion and surcharge. Choose Hammond's model to count them.</source>
   <translation>El modelo simplificado ignora la cohesión de las raíces y la sobrecarga de las tablas. Elija el modelo de Hammond para considerarlas.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>The simplified model uses gamma_s for the whole depth, not gamma_m.</source>
   <translation>El modelo simplificado usa gamma_s en todo el espesor, no gamma_m.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Where the tables give no moist unit weight (gamma_m), gamma_s was used for it.</source>
   <translation>Donde las tablas no dan el peso específico húmedo (gamma_m), se usó gamma_s en su lugar.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>The saturated share of the depth that was given replaced the table's Hw.</source>
   <translation>La fracción saturada del espesor indicada sustituyó al Hw de la tabla.</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>No water table was given, so the soil is dry. Set the saturated share of the depth (HW), or add Hw to the soil table.</source>
   <translation>No se indicó el nivel freático, por lo que el suelo está seco. Defina la fracción saturada del espesor (HW) o añada Hw a la tabla de suelos.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>Correlations of {names} have no effect: they are not random in this model.</source>
   <translation>Las correlaciones de {names} no tienen efecto: no son variables aleatorias en este modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>No parameter is random, so every probability is 0 or 1.</source>
   <translation>Ningún parámetro es aleatorio, por lo que todas las probabilidades son 0 o 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>No cell has all of its inputs. Check that the maps and rasters cover the same ground.</source>
   <translation>Ninguna celda tiene todas sus entradas. Compruebe que los mapas y los rásteres cubran el mismo terreno.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>Every class on the map is excluded, so no cell has a result.</source>
   <translation>Todas las clases del mapa están excluidas, por lo que ninguna celda tiene resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>{cells:,} cells ({share:.1%} of the DEM) lack a class or another input, and have no result.</source>
   <translation>{cells:,} celdas ({share:.1%} del MDE) carecen de clase o de otra entrada, y no tienen resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>FORM did not converge in {cells:,} cells, which were sampled instead.</source>
   <translation>FORM no convergió en {cells:,} celdas, que se resolvieron por muestreo.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>The limit state has a corner, such as where the soil saturates, and FORM can be far off beside it. For zoning, use corrected FORM or sampling.</source>
   <translation>El estado límite tiene un punto anguloso, por ejemplo donde el suelo se satura, y cerca de él FORM puede errar mucho. Para zonificar, use FORM corregido o muestreo.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>slope</source>
   <translation>la pendiente</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>Give degrees, not radians or per cent.</source>
   <translation>Indique grados, no radianes ni porcentaje.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>soil depth</source>
   <translation>el espesor del suelo</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>Give metres, not centimetres.</source>
   <translation>Indique metros, no centímetros.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>The land-use map needs a land-use table. Choose one, or leave the map out.</source>
   <translation>El mapa de usos del suelo necesita una tabla de usos del suelo. Elija una u omita el mapa.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>The correlation of cohesion with friction is {rho:g} in the options, but {tabled:g} in {file}. Give it in one place.</source>
   <translation>La correlación entre cohesión y fricción es {rho:g} en las opciones, pero {tabled:g} en {file}. Indíquela en un solo lugar.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>{file} was used for {quantity}, and the number was ignored.</source>
   <translation>Se usó {file} para {quantity} y se ignoró el número.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>A raster of class codes, or polygons. Leave it empty if the table has one class.</source>
   <translation>Ráster de códigos de clase, o polígonos. Déjelo vacío si la tabla tiene una sola clase.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>For polygons: the field that holds the codes or names used in the table.</source>
   <translation>Para polígonos: el campo que contiene los códigos o nombres usados en la tabla.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil map</source>
   <translation>Mapa de suelos</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil class field (polygons only)</source>
   <translation>Campo de clase de suelo (solo polígonos)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil table</source>
   <translation>Tabla de suelos</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Strength, depth and hydraulic parameters of each soil class, in the layout of FSLAM or of GIS-FORM. 'Create sample data' writes tables to copy.</source>
   <translation>Resistencia, espesor y parámetros hidráulicos de cada clase de suelo, en el formato de FSLAM o de GIS-FORM. «Crear datos de ejemplo» genera tablas para copiar.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Land-use map</source>
   <translation>Mapa de usos del suelo</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Land-use class field (polygons only)</source>
   <translation>Campo de clase de uso del suelo (solo polígonos)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Land-use table</source>
   <translation>Tabla de usos del suelo</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Root cohesion, surcharge and curve numbers of each land-use class. A root cohesion of 999 excludes the class.</source>
   <translation>Cohesión de las raíces, sobrecarga y números de curva de cada clase de uso del suelo. Una cohesión de las raíces de 999 excluye la clase.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>FORM is quick and usually close. Corrected FORM removes most of its error for a few times the cost. Sampling is the slow reference. FOSM uses only means and deviations.</source>
   <translation>FORM es rápido y suele aproximar bien. FORM corregido elimina casi todo su error y tarda unas pocas veces más. El muestreo es la referencia, pero es lento. FOSM solo usa medias y desviaciones.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Sampling</source>
   <translation>Muestreo</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Corrected FORM</source>
   <translation>FORM corregido</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Coefficient of variation of cohesion and friction</source>
   <translation>Coeficiente de variación de cohesión y fricción</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>If set, it replaces the tables' spread of Cs, Cr and phi. 0.3 means 30%.</source>
   <translation>Si se indica, sustituye a la dispersión de Cs, Cr y phi de las tablas. 0.3 equivale al 30%.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Distribution of cohesion and friction</source>
   <translation>Distribución de cohesión y fricción</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Replaces the tables' type of distribution for Cs, Cr and phi.</source>
   <translation>Sustituye al tipo de distribución de Cs, Cr y phi de las tablas.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>As in the table</source>
   <translation>Como en la tabla</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Normal</source>
   <translation>Normal</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Lognormal</source>
   <translation>Lognormal</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Correlation of cohesion with friction</source>
   <translation>Correlación entre cohesión y fricción</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Between -1 and 1. Soils often show about -0.5.</source>
   <translation>Entre -1 y 1. En suelos suele rondar -0.5.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Correlation matrix</source>
   <translation>Matriz de correlación</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>A table whose rows and columns are labelled with parameter names.</source>
   <translation>Tabla cuyas filas y columnas llevan los nombres de los parámetros.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil depth raster (m)</source>
   <translation>Ráster de espesor del suelo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Replaces the table's mean depth, and keeps its coefficient of variation.</source>
   <translation>Sustituye al espesor medio de la tabla y conserva su coeficiente de variación.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Slope raster (°)</source>
   <translation>Ráster de pendiente (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Replaces the slope taken from the DEM.</source>
   <translation>Sustituye a la pendiente obtenida del MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Minimum slope (°)</source>
   <translation>Pendiente mínima (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Flatter cells are stable.</source>
   <translation>Las celdas de menor pendiente son estables.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Elevation error of the DEM (m)</source>
   <translation>Error de elevación del MDE (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>The standard deviation of each cell's own error. Above 0, it makes the slope random.</source>
   <translation>Desviación estándar del error propio de cada celda. Si es mayor que 0, la pendiente pasa a ser aleatoria.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Draws for sampling</source>
   <translation>Realizaciones del muestreo</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Used by the sampling method. A power of 2 works best.</source>
   <translation>Las usa el método de muestreo. Lo mejor es una potencia de 2.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Dask scheduler</source>
   <translation>Planificador de Dask</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>The address of a Dask cluster to solve the blocks on. Leave empty to use this computer.</source>
   <translation>Dirección de un clúster de Dask en el que resolver los bloques. Déjela vacía para usar este equipo.</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>The inputs and tables of this run, for calibration, updating and other follow-ups.</source>
   <translation>Entradas y tablas de esta ejecución, para la calibración, la actualización y otros análisis posteriores.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>1 solved, 2 flat, 3 excluded class, 4 missing input, 5 solved by fallback (sampling), 6 statically unstable.</source>
   <translation>1 resuelta, 2 plana, 3 clase excluida, 4 falta una entrada, 5 resuelta por método alternativo (muestreo), 6 estáticamente inestable.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Statically unstable</source>
   <translation>Estáticamente inestable</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Critical acceleration (g)</source>
   <translation>Aceleración crítica (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>The shaking that starts a slide, capped at 5. At 0 or less the slope fails with none.</source>
   <translation>Sacudida que inicia un deslizamiento, limitada a 5. Con 0 o menos, la ladera falla sin sacudida.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Newmark displacement (cm)</source>
   <translation>Desplazamiento de Newmark (cm)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>With every parameter at its mean. Statically unstable cells have no value.</source>
   <translation>Con cada parámetro en su valor medio. Las celdas estáticamente inestables no tienen valor.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Displacement class</source>
   <translation>Clase de desplazamiento</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Classes 1 to 4, with breaks at 5, 15 and 30 cm. Statically unstable cells are in 4.</source>
   <translation>Clases 1 a 4, con límites en 5, 15 y 30 cm. Las celdas estáticamente inestables están en la 4.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Probability of passing the displacement threshold</source>
   <translation>Probabilidad de superar el umbral de desplazamiento</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>From the uncertainty of the soil, the shaking and the regression. Static failure counts as passing it. This is the slowest output.</source>
   <translation>Según la incertidumbre del suelo, de la sacudida y de la regresión. La falla estática cuenta como superación del umbral. Es la salida más lenta.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Earthquake susceptibility (Newmark)</source>
   <translation>Susceptibilidad por sismo (Newmark)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Maps the probability that an earthquake sets slopes sliding, and how far they move.

Each cell is an infinite slope with uncertain parameters. It slides when the peak ground acceleration (PGA) passes its critical acceleration. Give the PGA as a number, a raster, polygons or a USGS ShakeMap. Displacement comes from a regression, or from an accelerogram if you give one.

New here? Run 'Create sample data' first: it writes a full set of inputs, with tables to copy.

Method: GIS-FORM by Ji et al. (2022), with Newmark (1965) and Jibson (2007).</source>
   <translation>Cartografía la probabilidad de que un sismo haga deslizar las laderas, y cuánto se desplazan.

Cada celda es una ladera infinita con parámetros inciertos. Se desliza cuando la aceleración máxima del terreno (PGA) supera su aceleración crítica. Indique la PGA como número, ráster, polígonos o ShakeMap del USGS. El desplazamiento se obtiene de una regresión, o de un acelerograma si usted lo indica.

¿Es su primera vez? Ejecute antes «Crear datos de ejemplo»: genera un conjunto completo de entradas, con tablas para copiar.

Método: GIS-FORM, de Ji et al. (2022), con Newmark (1965) y Jibson (2007).</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Displacement threshold (cm)</source>
   <translation>Umbral de desplazamiento (cm)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>The displacement that counts as a landslide; usually 5 to 15.</source>
   <translation>Desplazamiento que cuenta como deslizamiento; por lo general, de 5 a 15.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Polarity of the accelerogram</source>
   <translation>Polaridad del acelerograma</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>As recorded, positive accelerations drive the slide. A real slope may face either way.</source>
   <translation>Con la polaridad registrada, las aceleraciones positivas impulsan el deslizamiento. La ladera puede estar orientada en cualquiera de los dos sentidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Larger of the two</source>
   <translation>La mayor de las dos</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>As recorded</source>
   <translation>Registrada</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Inverse</source>
   <translation>Invertida</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Mean of the two</source>
   <translation>Media de las dos</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>The map of PGA does not cover {cells:,} cells of the DEM, which have no result.</source>
   <translation>El mapa de PGA no cubre {cells:,} celdas del MDE, que quedan sin resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>{cells:,} cells ({share:.2%}) are statically unstable: they fail with no shaking, so they have no displacement, and are in the top class. If those slopes stand, the soil is stronger or drier than given.</source>
   <translation>{cells:,} celdas ({share:.2%}) son estáticamente inestables: fallan sin sacudida, por lo que no tienen desplazamiento y están en la clase más alta. Si esas laderas se mantienen en pie, el suelo es más resistente o está más seco de lo indicado.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Usual files</source>
   <translation>Archivos habituales</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>All files</source>
   <translation>Todos los archivos</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>One HTML file that holds the results, their figures, the inputs and any warnings.</source>
   <translation>Un único archivo HTML con los resultados, sus figuras, las entradas y las advertencias que haya.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Ground elevation, in any coordinate system. Output maps take its grid.</source>
   <translation>Elevación del terreno, en cualquier sistema de coordenadas. Los mapas de salida usan su cuadrícula.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Elevation model (DEM)</source>
   <translation>Modelo de elevaciones (MDE)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Elevation unit</source>
   <translation>Unidad de elevación</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Automatic takes the unit that the DEM declares, or else that of its coordinates.</source>
   <translation>«Automático» toma la unidad que declara el MDE o, en su defecto, la de sus coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Feet</source>
   <translation>Pies</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Slope method</source>
   <translation>Método de pendiente</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Horn's is that of QGIS and ArcGIS. FSLAM uses the steepest facet.</source>
   <translation>El de Horn es el de QGIS y ArcGIS. FSLAM usa la faceta más inclinada.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Horn</source>
   <translation>Horn</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Four neighbours</source>
   <translation>Cuatro vecinas</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Steepest facet</source>
   <translation>Faceta más inclinada</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Flow routing</source>
   <translation>Enrutamiento del flujo</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>D-infinity splits the flow between two neighbours; D8 sends it all to the steepest.</source>
   <translation>D-infinito reparte el flujo entre dos celdas vecinas; D8 lo envía todo a la de mayor pendiente.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>D-infinity</source>
   <translation>D-infinito</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Random seed</source>
   <translation>Semilla aleatoria</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>The same seed gives the same result.</source>
   <translation>La misma semilla da el mismo resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Leave empty to detect it. Set it, as in cp1251 or gb18030, if names come out garbled.</source>
   <translation>Déjela vacía para detectarla. Indíquela (por ejemplo, cp1251 o gb18030) si los nombres salen ilegibles.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Text encoding of the tables</source>
   <translation>Codificación de texto de las tablas</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Cells in a block</source>
   <translation>Celdas por bloque</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Smaller blocks need less memory. The result does not depend on it.</source>
   <translation>Los bloques más pequeños necesitan menos memoria. No influye en el resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>0 uses as many cores as QGIS's options allow. The result does not depend on it.</source>
   <translation>Con 0 se usan tantos núcleos como permitan las opciones de QGIS. No influye en el resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Threads</source>
   <translation>Hilos</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Susceptibility through a storm (PRL-STIM)</source>
   <translation>Susceptibilidad durante una tormenta (PRL-STIM)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Maps the probability of shallow landslides hour by hour through one storm.

Rain infiltrates as fast as the soil's conductivity allows, and the rest runs downslope. Each cell is an infinite slope with uncertain parameters that slides on the wetting front. Nothing drains, so give one storm, not a season.

The soil table needs Cs, phi, D, gamma_s, Ks, n, S0 and Sf. 'Create sample data' writes a table and a storm to copy.

Method: Cui et al. (2024).</source>
   <translation>Cartografía la probabilidad de deslizamientos superficiales hora a hora durante una tormenta.

La lluvia se infiltra tan rápido como permite la conductividad del suelo, y el resto escurre ladera abajo. Cada celda es una ladera infinita con parámetros inciertos que se desliza sobre el frente de humedecimiento. No hay drenaje, así que indique una sola tormenta, no una temporada.

La tabla de suelos necesita Cs, phi, D, gamma_s, Ks, n, S0 y Sf. «Crear datos de ejemplo» genera una tabla y una tormenta para copiar.

Método: Cui et al. (2024).</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Give both depths to replace the table's: the soil then thins from the lowest ground to the highest.</source>
   <translation>Indique ambos espesores para sustituir al de la tabla: el suelo se adelgaza entonces del terreno más bajo al más alto.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain table</source>
   <translation>Tabla de lluvia</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>A column of times or hours, and the rain in each step (mm). Any step will do.</source>
   <translation>Una columna de fechas u horas, y la lluvia de cada intervalo (mm). Sirve cualquier intervalo.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain factor raster</source>
   <translation>Ráster de factor de lluvia</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Multiplies the table's rain in each cell; 1 leaves it as it is.</source>
   <translation>Multiplica la lluvia de la tabla en cada celda; 1 la deja igual.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Pore-pressure profile</source>
   <translation>Perfil de presión de poros</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>A suits fine soils, B coarse soils, and C soil over a tighter layer. C is the least stable.</source>
   <translation>A corresponde a suelos finos, B a suelos gruesos y C a suelo sobre un estrato menos permeable. C es el menos estable.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>A: suction remains at the front</source>
   <translation>A: queda succión en el frente</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>B: no pressure at the front</source>
   <translation>B: sin presión en el frente</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>C: perched water above the front</source>
   <translation>C: agua colgada sobre el frente</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Route runoff downslope</source>
   <translation>Enrutar la escorrentía ladera abajo</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain that a cell cannot take in may infiltrate below it. Otherwise it is lost.</source>
   <translation>La lluvia que una celda no puede absorber puede infiltrarse ladera abajo. Si no se marca, se pierde.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Times of the series (h)</source>
   <translation>Tiempos de la serie (h)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Hours since the start, as in 3, 6, 7.5. Leave empty for every step.</source>
   <translation>Horas desde el inicio; por ejemplo, 3, 6, 7.5. Deje el valor vacío para usar todos los intervalos.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Z-model: least soil depth (m)</source>
   <translation>Modelo Z: espesor mínimo del suelo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Z-model: greatest soil depth (m)</source>
   <translation>Modelo Z: espesor máximo del suelo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Probability that counts as failure</source>
   <translation>Probabilidad que cuenta como falla</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Used for the time of failure and for the unstable area.</source>
   <translation>Se usa para el tiempo de falla y para el área inestable.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain, wetting, unstable area, class shares and the water balance at each time.</source>
   <translation>Lluvia, humedecimiento, área inestable, proporción de cada clase y balance hídrico en cada instante.</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Table of the storm</source>
   <translation>Tabla de la tormenta</translation>
  </message>
  <message>
   <location filename="../algorithms/provider.py" />
   <source>SlopeFORM needs {package}, which does not load ({reason}). Install it with OSGeo4W Setup on Windows or with the system's package manager on Linux, then restart QGIS.</source>
   <translation>SlopeFORM necesita {package}, que no se puede cargar ({reason}). Instálelo con OSGeo4W Setup en Windows o con el gestor de paquetes del sistema en Linux, y reinicie QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Leave empty to find it from the header.</source>
   <translation>Déjela vacía para deducirla del encabezado.</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: time column</source>
   <translation>Tabla de lluvia: columna de tiempo</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: rain column</source>
   <translation>Tabla de lluvia: columna de lluvia</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: unit</source>
   <translation>Tabla de lluvia: unidad</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Automatic takes the unit in the header or the units row, or else mm.</source>
   <translation>«Automático» toma la unidad del encabezado o de la fila de unidades o, en su defecto, mm.</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Tenths of mm</source>
   <translation>Décimas de mm</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Inches</source>
   <translation>Pulgadas</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: kind of values</source>
   <translation>Tabla de lluvia: tipo de valores</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Automatic follows the header or the units row, or else takes rain in each step.</source>
   <translation>«Automático» sigue el encabezado o la fila de unidades o, en su defecto, supone lluvia por intervalo.</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain in each step</source>
   <translation>Lluvia por intervalo</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rate per hour</source>
   <translation>Intensidad por hora</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rate per day</source>
   <translation>Intensidad por día</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Cumulative</source>
   <translation>Acumulada</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: order in dates</source>
   <translation>Tabla de lluvia: orden en las fechas</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Needed only when the dates themselves do not show which is the day.</source>
   <translation>Solo hace falta si las propias fechas no permiten saber cuál es el día.</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Day before month</source>
   <translation>Día antes del mes</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Month before day</source>
   <translation>Mes antes del día</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: take gaps as dry</source>
   <translation>Tabla de lluvia: tomar los huecos como secos</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Gaps and missing values are an error unless this is ticked.</source>
   <translation>Los huecos y los valores faltantes son un error, salvo que se marque esta opción.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area under the ROC curve (AUC)</source>
   <translation>Área bajo la curva ROC (AUC)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>AUC, lower end of the 95% interval</source>
   <translation>AUC, límite inferior del intervalo del 95%</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>AUC, upper end of the 95% interval</source>
   <translation>AUC, límite superior del intervalo del 95%</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>AUC of slope alone</source>
   <translation>AUC de la pendiente sola</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area under the success-rate curve</source>
   <translation>Área bajo la curva de tasa de éxito</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area under the cumulative curve of probability</source>
   <translation>Área bajo la curva acumulada de probabilidad</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Threshold</source>
   <translation>Umbral</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Best threshold</source>
   <translation>Umbral óptimo</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True positives</source>
   <translation>Verdaderos positivos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True negatives</source>
   <translation>Verdaderos negativos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>False positives</source>
   <translation>Falsos positivos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>False negatives</source>
   <translation>Falsos negativos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True positive rate</source>
   <translation>Tasa de verdaderos positivos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>False positive rate</source>
   <translation>Tasa de falsos positivos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True negative rate</source>
   <translation>Tasa de verdaderos negativos</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Accuracy</source>
   <translation>Exactitud</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Balanced accuracy</source>
   <translation>Exactitud equilibrada</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Precision</source>
   <translation>Precisión</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>F1 score</source>
   <translation>Medida F1</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Distance to the perfect classifier</source>
   <translation>Distancia al clasificador perfecto</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>%LR of the ground predicted to fail</source>
   <translation>%LR del terreno con falla prevista</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Score a map against landslides (ROC)</source>
   <translation>Evaluar un mapa con deslizamientos (ROC)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Measures how well a map, from SlopeFORM or any other tool, tells mapped landslides from stable ground. An area under the ROC curve (AUC) of 0.5 is chance, and 1 is perfect.

Add more maps to compare them on the same cells. Add the DEM to see whether the map beats slope alone.

SlopeFORM's maps need no options. For another tool's factor of safety, choose "Lower is worse".</source>
   <translation>Mide en qué grado un mapa, de SlopeFORM o de cualquier otra herramienta, distingue los deslizamientos cartografiados del terreno estable. Un área bajo la curva ROC (AUC) de 0.5 equivale al azar, y 1 es la perfección.

Añada más mapas para compararlos en las mismas celdas. Añada el MDE para ver si el mapa supera a la pendiente sola.

Los mapas de SlopeFORM no necesitan opciones. Para un factor de seguridad de otra herramienta, elija «Menor es peor».</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>{map}: the AUC is {auc:.3f}. Failure is predicted at {rule} ({origin}).</source>
   <translation>{map}: el AUC es {auc:.3f}. Se prevé falla con {rule} ({origin}).</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Map to score</source>
   <translation>Mapa a evaluar</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>A probability, factor of safety or any other index. Its cells are the ones scored.</source>
   <translation>Una probabilidad, un factor de seguridad o cualquier otro índice. Sus celdas son las que se evalúan.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Landslide inventory (raster)</source>
   <translation>Inventario de deslizamientos (ráster)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Instead of points or polygons: 1 for a landslide, 0 for stable ground. If it has no 0, its cells without data count as stable.</source>
   <translation>En lugar de puntos o polígonos: 1 para deslizamiento, 0 para terreno estable. Si no tiene ningún 0, sus celdas sin datos cuentan como estables.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Study area</source>
   <translation>Área de estudio</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>The ground that was searched for landslides: polygons, or a raster that is 0 or no data elsewhere.</source>
   <translation>Terreno en el que se buscaron deslizamientos: polígonos, o un ráster con 0 o «sin datos» en el resto.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Maps to compare</source>
   <translation>Mapas a comparar</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>All maps are scored on the cells where all of them have values.</source>
   <translation>Todos los mapas se evalúan en las celdas donde todos tienen valor.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Adds slope alone as a baseline, and plots by slope, aspect and elevation.</source>
   <translation>Añade la pendiente sola como referencia, y gráficos por pendiente, orientación y elevación.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Higher is worse</source>
   <translation>Mayor es peor</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Lower is worse</source>
   <translation>Menor es peor</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Direction</source>
   <translation>Sentido</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Automatic reads it from SlopeFORM's maps, and takes higher as worse in any other.</source>
   <translation>«Automático» lo lee de los mapas de SlopeFORM, y en los demás supone que mayor es peor.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Cells that are worse than this are predicted to fail. Leave it empty for the map's usual one, such as a probability of 0.5 or a factor of safety of 1.</source>
   <translation>Se prevé falla en las celdas peores que este valor. Déjelo vacío para usar el habitual del mapa, como una probabilidad de 0.5 o un factor de seguridad de 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Buffer around landslides (m)</source>
   <translation>Buffer alrededor de los deslizamientos (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Cells whose centres are this near a landslide count as landslides too.</source>
   <translation>Las celdas cuyo centro está a esta distancia o menos de un deslizamiento también cuentan como deslizamiento.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Stable cells to sample</source>
   <translation>Celdas estables a muestrear</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>0 uses them all. A sample, such as 5,000, changes accuracy, precision and F1.</source>
   <translation>Con 0 se usan todas. Una muestra, por ejemplo de 5000, cambia la exactitud, la precisión y F1.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Direction of the maps to compare</source>
   <translation>Sentido de los mapas a comparar</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Automatic reads it from SlopeFORM's maps. Any other follows Direction.</source>
   <translation>«Automático» lo lee de los mapas de SlopeFORM. Los demás siguen el parámetro «Sentido».</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Threshold of the maps to compare</source>
   <translation>Umbral de los mapas a comparar</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>If it is empty, maps of the main map's kind follow Threshold.</source>
   <translation>Si se deja vacío, los mapas del mismo tipo que el principal siguen el parámetro «Umbral».</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Side of the bootstrap's blocks (m)</source>
   <translation>Lado de los bloques del bootstrap (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Make it larger than a cluster of landslides. 0 splits the area into about 100 blocks.</source>
   <translation>Debe ser mayor que un grupo de deslizamientos. Con 0 el área se divide en unos 100 bloques.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Scores</source>
   <translation>Métricas</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>A row of measures for each map.</source>
   <translation>Una fila de métricas por cada mapa.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Scores by class</source>
   <translation>Métricas por clase</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area, landslides, frequency ratio and %LR in each class of each map.</source>
   <translation>Área, deslizamientos, razón de frecuencia y %LR en cada clase de cada mapa.</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Curves</source>
   <translation>Curvas</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>The measures at each threshold, for drawing the curves elsewhere.</source>
   <translation>Métricas en cada umbral, para dibujar las curvas en otro programa.</translation>
  </message>
  <message>
   <location filename="../algorithms/runs.py" />
   <source>{file}: {name} is {value}, which it cannot be. Correct it, or run the model again.</source>
   <translation>{file}: {name} vale {value}, lo que no es posible. Corríjalo o ejecute el modelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Create sample data</source>
   <translation>Crear datos de ejemplo</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Writes a synthetic valley with every input that the other algorithms need, and a QGIS project, sample.qgs, that opens it.

Its tables are also templates: copy soil.csv and landuse.csv, or soil_distributions.csv, and put in your own classes and values.</source>
   <translation>Genera un valle sintético con todas las entradas que necesitan los demás algoritmos, y un proyecto de QGIS, sample.qgs, que lo abre.

Sus tablas también sirven de plantilla: copie soil.csv y landuse.csv, o soil_distributions.csv, y escriba sus propias clases y valores.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Folder</source>
   <translation>Carpeta</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Replace files of the same name</source>
   <translation>Reemplazar archivos del mismo nombre</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Without this, a file that differs from the sample's, such as a table you edited, stops the run.</source>
   <translation>Sin esta opción, un archivo distinto del de ejemplo, como una tabla que usted haya editado, detiene la ejecución.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Where to write the sample.</source>
   <translation>Dónde guardar el ejemplo.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>QGIS project</source>
   <translation>Proyecto de QGIS</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Open {file} to see the sample.</source>
   <translation>Abra {file} para ver el ejemplo.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>{folder} already has other files named {files}. Choose an empty folder, or allow replacing them.</source>
   <translation>{folder} ya contiene otros archivos llamados {files}. Elija una carpeta vacía o permita reemplazarlos.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb</source>
   <translation>Mohr–Coulomb</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown</source>
   <translation>Hoek–Brown</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>One value, above and below the water table.</source>
   <translation>Un solo valor, por encima y por debajo del nivel freático.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb: the effective cohesion.</source>
   <translation>Mohr–Coulomb: cohesión efectiva.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb: the effective friction angle.</source>
   <translation>Mohr–Coulomb: ángulo de fricción efectivo.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: the uniaxial compressive strength of the intact rock.</source>
   <translation>Hoek–Brown: resistencia a la compresión uniaxial de la roca intacta.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: from about 10 for sheared, weathered rock to 100 for intact rock.</source>
   <translation>Hoek–Brown: desde cerca de 10 en roca cizallada y meteorizada hasta 100 en roca intacta.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: about 7 for phyllite, 17 for sandstone and 32 for granite.</source>
   <translation>Hoek–Brown: cerca de 7 en filita, 17 en arenisca y 32 en granito.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: 0 for undisturbed rock, up to 1 after heavy blasting.</source>
   <translation>Hoek–Brown: 0 en roca no perturbada, y hasta 1 tras voladuras intensas.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Ground profile (table of x and z in m)</source>
   <translation>Perfil del terreno (tabla de x y z en m)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Points in order along the section, facing either way. Or give a line and a DEM.</source>
   <translation>Puntos ordenados a lo largo de la sección, orientada hacia cualquier lado. O bien indique una línea y un MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Section line</source>
   <translation>Línea de la sección</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>One line down the slope, in either direction. x is measured from its start.</source>
   <translation>Una sola línea según la pendiente, en cualquier sentido. x se mide desde su inicio.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The ground under the section line.</source>
   <translation>Terreno bajo la línea de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Elevation of the base (m)</source>
   <translation>Cota de la base (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>No slip or water passes below it. If empty, it lies half the section's height below the lowest ground.</source>
   <translation>Por debajo no pasa agua ni ninguna superficie de falla. Si se deja vacía, queda bajo el punto más bajo del terreno, a una profundidad igual a la mitad de la altura de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Strength model</source>
   <translation>Modelo de resistencia</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb needs cohesion and friction. Hoek–Brown needs σci, GSI and mi.</source>
   <translation>Mohr–Coulomb necesita cohesión y fricción. Hoek–Brown necesita σci, GSI y mi.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Method of slices</source>
   <translation>Método de dovelas</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The method that gives the result. The other is run as a cross-check.</source>
   <translation>Método que da el resultado. El otro se ejecuta como comprobación.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Slices</source>
   <translation>Dovelas</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Of equal width, in each circle.</source>
   <translation>De igual ancho, en cada círculo.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Least depth of a slip (m)</source>
   <translation>Profundidad mínima de falla (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The search leaves out shallower circles. Raise it to ignore surface ravelling.</source>
   <translation>La búsqueda omite los círculos menos profundos. Auméntela para ignorar los desprendimientos superficiales.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Layers in the seepage mesh</source>
   <translation>Capas de la malla de filtración</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Raise it when the slip is small compared with the section's height.</source>
   <translation>Aumente el valor si el deslizamiento es pequeño frente a la altura de la sección.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Unit weight of water (kN/m³)</source>
   <translation>Peso específico del agua (kN/m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Change it for sea water, or to work in other consistent units.</source>
   <translation>Cámbielo para agua de mar, o para trabajar en otras unidades coherentes.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The x and z that were analysed. Edit it to try another shape of cut.</source>
   <translation>Valores de x y z analizados. Edítelos para probar otra geometría del talud.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Ground profile as used</source>
   <translation>Perfil del terreno utilizado</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The section is {width:.1f} m long. Its ground is at {left:.2f} m on the left and {right:.2f} m on the right, and its base at {base:.2f} m.</source>
   <translation>La sección mide {width:.1f} m de largo. El terreno está a la cota {left:.2f} m a la izquierda y {right:.2f} m a la derecha, y la base, a {base:.2f} m.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{model} strength needs {names}. Give the values, or change STRENGTH.</source>
   <translation>La resistencia de {model} necesita {names}. Indique los valores o cambie STRENGTH.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{model} strength does not use {names}.</source>
   <translation>La resistencia de {model} no usa {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>A unit weight of {value:g} is unusual beside water's {water:g}. Check its unit.</source>
   <translation>Un peso específico de {value:g} es inusual frente al del agua, {water:g}. Compruebe su unidad.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{name} is "{text}", but must be a list of numbers such as 120, 90.5, 80.</source>
   <translation>{name} es «{text}», pero debe ser una lista de números como 120, 90.5, 80.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Give the section in one way: PROFILE, or LINE with DEM.</source>
   <translation>Indique la sección de una sola forma: PROFILE, o LINE con DEM.</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{file} has {count} lines, but a section needs one. Select it and tick "Selected features only".</source>
   <translation>{file} tiene {count} líneas, pero una sección necesita una sola. Selecciónela y marque «Objetos seleccionados solamente».</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Factor of safety of a section</source>
   <translation>Factor de seguridad de una sección</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Finds the critical slip circle of a cross-section in one soil or rock mass, by the Morgenstern–Price method, with Bishop's as a cross-check.

Give the ground as a table of x and z, or as a line over a DEM. For pore pressure give one of ru, a water line or an upslope head; with none, the section is dry.</source>
   <translation>Busca el círculo de falla crítico de una sección transversal en un único suelo o macizo rocoso, por el método de Morgenstern–Price, con el de Bishop como comprobación.

Indique el terreno como tabla de x y z, o como línea sobre un MDE. Para la presión de poros, indique solo una de estas opciones: ru, una línea piezométrica o una carga hidráulica en el extremo superior; sin ninguna, la sección está seca.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Factor of safety by Bishop's method</source>
   <translation>Factor de seguridad por el método de Bishop</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Pore pressure ratio ru</source>
   <translation>Coeficiente de presión de poros ru</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Pore pressure as a share of the weight of the ground above.</source>
   <translation>Presión de poros como fracción del peso del terreno suprayacente.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Water line (table of x and z in m)</source>
   <translation>Línea piezométrica (tabla de x y z en m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Pressure is hydrostatic below it. Behind a steep face, a head is truer.</source>
   <translation>Bajo ella la presión es hidrostática. Detrás de una cara empinada, es más realista indicar una carga hidráulica.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Head at the upper end (m)</source>
   <translation>Carga hidráulica en el extremo superior (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>The water table's elevation there. Steady seepage is solved from it.</source>
   <translation>Cota del nivel freático en ese punto. Con ella se resuelve la filtración en régimen permanente.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Head at the lower end (m)</source>
   <translation>Carga hidráulica en el extremo inferior (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>If empty, it is the ground there, or the upper head if that is lower.</source>
   <translation>Si se deja vacía, es la cota del terreno en ese punto, o la carga del extremo superior si esta es menor.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>One circle: centre x, centre z, radius (m)</source>
   <translation>Un círculo: x del centro, z del centro, radio (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Solves this circle in place of the search.</source>
   <translation>Resuelve este círculo en lugar de hacer la búsqueda.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>CIRCLE needs three numbers: centre x, centre z and radius.</source>
   <translation>CIRCLE necesita tres números: x del centro, z del centro y radio.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>{method}: FS = {safety:.3f}.</source>
   <translation>{method}: FS = {safety:.3f}.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Give the pore pressure in one way, not {names}.</source>
   <translation>Indique la presión de poros de una sola forma, no con {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>TAIL_HEAD needs HEAD. Give both, or neither.</source>
   <translation>TAIL_HEAD necesita HEAD. Indique ambos o ninguno.</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>No pore pressure was given, so the section is dry.</source>
   <translation>No se indicó la presión de poros, por lo que la sección está seca.</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Sensitivity of a map</source>
   <translation>Sensibilidad de un mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Shows which inputs matter, and so which are worth measuring.

It changes each input of a run in turn. Then it varies the spread, the correlation and the type of distribution of cohesion and friction, and compares the class areas. With an inventory it also gives each class's frequency ratio.

It works on a random sample of the cells, so a large map takes little longer.</source>
   <translation>Muestra qué entradas influyen y, por tanto, cuáles vale la pena medir.

Cambia una por una las entradas de una ejecución. Después varía la dispersión, la correlación y el tipo de distribución de la cohesión y la fricción, y compara las áreas por clase. Con un inventario, da además la razón de frecuencia de cada clase.

Trabaja con una muestra aleatoria de las celdas, por lo que un mapa grande apenas tarda más.</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Numbers separated by commas, with a point for decimals.</source>
   <translation>Números separados por comas, con punto decimal.</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Optional. It adds the frequency ratio of each class.</source>
   <translation>Opcional. Añade la razón de frecuencia de cada clase.</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Coefficients of variation to try</source>
   <translation>Coeficientes de variación a probar</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Correlations to try</source>
   <translation>Correlaciones a probar</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Cells to sample</source>
   <translation>Celdas a muestrear</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Leave empty for 20,000, or 4,000 if the run's method or variables are slow to solve.</source>
   <translation>Deje el valor vacío para usar 20000, o 4000 si el método o las variables de la ejecución hacen lento el cálculo.</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Table of scenarios</source>
   <translation>Tabla de escenarios</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>A row of results for each scenario.</source>
   <translation>Una fila de resultados por cada escenario.</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Inputs by their effect, greatest first: {names}.</source>
   <translation>Entradas de mayor a menor efecto: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Give g: divide %g by 100, m/s² by 9.81, and cm/s² by 981.</source>
   <translation>Indique el valor en g: divida %g entre 100, m/s² entre 9.81 y cm/s² entre 981.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Check the field, and whether its unit is g or %g.</source>
   <translation>Compruebe el campo, y si su unidad es g o %g.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>the standard deviation of ln PGA</source>
   <translation>la desviación estándar de ln PGA</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Peak ground acceleration, PGA (g)</source>
   <translation>Aceleración máxima del terreno, PGA (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>One value for the whole map. Or give a raster, polygons or a ShakeMap.</source>
   <translation>Un solo valor para todo el mapa. O bien indique un ráster, polígonos o un ShakeMap.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>PGA raster (g)</source>
   <translation>Ráster de PGA (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>In any coordinate system and cell size.</source>
   <translation>Con cualquier sistema de coordenadas y tamaño de celda.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>PGA polygons</source>
   <translation>Polígonos de PGA</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Such as pga.shp of a ShakeMap. Where polygons overlap, the highest PGA counts.</source>
   <translation>Por ejemplo, pga.shp de un ShakeMap. Donde los polígonos se superponen, cuenta la PGA más alta.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>PGA field</source>
   <translation>Campo de PGA</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Leave it empty for a field named PARAMVALUE, as in a ShakeMap, or PGA.</source>
   <translation>Déjelo vacío si el campo se llama PARAMVALUE, como en un ShakeMap, o PGA.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Unit of the PGA field</source>
   <translation>Unidad del campo de PGA</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>For polygons only.</source>
   <translation>Solo para polígonos.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>USGS ShakeMap grid</source>
   <translation>Cuadrícula ShakeMap del USGS</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>grid.xml, zipped or not. Its uncertainty is used too, if it holds one.</source>
   <translation>grid.xml, comprimido en zip o no. Si incluye la incertidumbre, también se usa.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Accelerogram</source>
   <translation>Acelerograma</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>A table of time (s) and acceleration, or a PEER AT2 file. It replaces the regression for displacement, and is scaled to each cell's PGA if one is given.</source>
   <translation>Tabla de tiempo (s) y aceleración, o archivo AT2 de PEER. Sustituye a la regresión del desplazamiento y, si se indica una PGA, se escala a la de cada celda.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Standard deviation of ln PGA</source>
   <translation>Desviación estándar de ln PGA</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Makes the PGA lognormal about its given median; ground-motion models have about 0.6. It replaces a ShakeMap's own, and 0 switches that off.</source>
   <translation>Hace que la PGA sea lognormal en torno a la mediana indicada; en los modelos de movimiento del terreno ronda 0.6. Sustituye a la del ShakeMap, y 0 la desactiva.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>USGS ShakeMap uncertainty grid</source>
   <translation>Cuadrícula de incertidumbre ShakeMap del USGS</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>uncertainty.xml, zipped or not. Newer ShakeMaps keep it apart from grid.xml.</source>
   <translation>uncertainty.xml, comprimido en zip o no. Los ShakeMap más recientes lo separan de grid.xml.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Unit of the accelerogram</source>
   <translation>Unidad del acelerograma</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Automatic takes the unit in the file's header, or else g.</source>
   <translation>«Automático» toma la unidad del encabezado del archivo o, en su defecto, g.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The deviation of ln PGA that was given replaced the ShakeMap's.</source>
   <translation>La desviación de ln PGA indicada sustituyó a la del ShakeMap.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{first} and {second} describe different earthquakes.</source>
   <translation>{first} y {second} describen sismos distintos.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The uncertainty of the PGA is that of {file}.</source>
   <translation>La incertidumbre de la PGA es la de {file}.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} holds no uncertainty, so the PGA is taken as exact. Give the ShakeMap's uncertainty.xml too.</source>
   <translation>{file} no incluye la incertidumbre, por lo que la PGA se toma como exacta. Indique también el uncertainty.xml del ShakeMap.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The PGA is given by each of {files}. Keep one.</source>
   <translation>La PGA se indica a la vez en {files}. Deje solo una fuente.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>No shaking was given. Set the PGA, or choose a PGA raster, PGA polygons, a ShakeMap or an accelerogram.</source>
   <translation>No se indicó ninguna sacudida. Defina la PGA, o elija un ráster de PGA, polígonos de PGA, un ShakeMap o un acelerograma.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The unit %g holds only for polygons. A number or a raster is in g.</source>
   <translation>La unidad %g solo se aplica a los polígonos. Un número o un ráster van en g.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} is of {event}.</source>
   <translation>{file} corresponde a {event}.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The number given</source>
   <translation>Número indicado</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The PGA is 0, so nothing shakes. Is it meant to be unset?</source>
   <translation>La PGA es 0, por lo que no hay sacudida. ¿Quería dejarla sin definir?</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The PGA is the peak of {file}: {peak:.3g} g.</source>
   <translation>La PGA es el pico de {file}: {peak:.3g} g.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file}: {field} holds "{text}". Choose a field of numbers.</source>
   <translation>{file}: {field} contiene «{text}». Elija un campo numérico.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file}: the field {field} is empty.</source>
   <translation>{file}: el campo {field} está vacío.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} cannot be laid on a DEM with no coordinate system. Assign the DEM's CRS.</source>
   <translation>No se puede superponer {file} a un MDE sin sistema de coordenadas. Asigne su SRC al MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} does not overlap the DEM. It covers longitude {west:.2f} to {east:.2f} and latitude {south:.2f} to {north:.2f}; the DEM is at {x:.2f}, {y:.2f}. Check the earthquake, and the DEM's coordinate system.</source>
   <translation>{file} no se superpone con el MDE. Abarca longitudes de {west:.2f} a {east:.2f} y latitudes de {south:.2f} a {north:.2f}; el MDE está en {x:.2f}, {y:.2f}. Compruebe el sismo y el sistema de coordenadas del MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Soil depth (m)</source>
   <translation>Espesor del suelo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Vertical depth, to give to a susceptibility map as its soil depth raster.</source>
   <translation>Espesor vertical, para usarlo como ráster de espesor del suelo en un mapa de susceptibilidad.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Soil depth</source>
   <translation>Espesor del suelo</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Spreads soil depth between the least and the greatest that you have seen in the field.

In the Z-model the soil thins from the lowest ground to the highest. In the S-model and the exponential model it thins from the gentlest slope to the steepest.

These are rough rules: check the map against pits or road cuts.</source>
   <translation>Distribuye el espesor del suelo entre el mínimo y el máximo que usted haya observado en campo.

En el modelo Z, el suelo se adelgaza del terreno más bajo al más alto. En el modelo S y en el exponencial, se adelgaza de la pendiente más suave a la más fuerte.

Son reglas aproximadas: contraste el mapa con calicatas o taludes de carretera.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>For the slope models. Leave empty to take it from the DEM.</source>
   <translation>Para los modelos basados en la pendiente. Deje el valor vacío para tomarlo del MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Model</source>
   <translation>Modelo</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>What the depth follows.</source>
   <translation>De qué depende el espesor.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Z-model: linear in elevation</source>
   <translation>Modelo Z: lineal con la elevación</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>S-model: linear in the tangent of slope</source>
   <translation>Modelo S: lineal con la tangente de la pendiente</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Exponential in slope</source>
   <translation>Exponencial con la pendiente</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Least soil depth (m)</source>
   <translation>Espesor mínimo del suelo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>On the highest or the steepest ground.</source>
   <translation>En el terreno más alto o de mayor pendiente.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Greatest soil depth (m)</source>
   <translation>Espesor máximo del suelo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>On the lowest or the gentlest ground.</source>
   <translation>En el terreno más bajo o de menor pendiente.</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Slope of the deepest soil (°)</source>
   <translation>Pendiente del suelo de mayor espesor (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Slope of the thinnest soil (°)</source>
   <translation>Pendiente del suelo de menor espesor (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>The slope of the deepest soil, {low:.1f}°, must be below that of the thinnest, {high:.1f}°.</source>
   <translation>La pendiente del suelo de mayor espesor, {low:.1f}°, debe ser inferior a la del de menor espesor, {high:.1f}°.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>the rain factor</source>
   <translation>el factor de lluvia</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>Give a multiplier of the table's rain, about 1, not a depth or a percentage.</source>
   <translation>Indique un multiplicador de la lluvia de la tabla, cercano a 1, no una lámina de agua ni un porcentaje.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>The soil depth raster was used, and the Z-model was ignored.</source>
   <translation>Se usó el ráster de espesor del suelo y se ignoró el modelo Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>The Z-model needs both the least and the greatest soil depth. Give both or neither.</source>
   <translation>El modelo Z necesita el espesor mínimo y el máximo del suelo. Indique ambos o ninguno.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>With a random Ks, FORM and FOSM are rough, because infiltration stops growing once Ks passes the rain's intensity. For zoning, use corrected FORM or sampling.</source>
   <translation>Con Ks aleatoria, FORM y FOSM son poco exactos, porque la infiltración deja de crecer cuando Ks supera la intensidad de la lluvia. Para zonificar, use FORM corregido o muestreo.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>Cohesion is negative with a probability of up to {chance:.1%} in {classes}. A thin wetting front shows that as its probability of failure, even on gentle slopes. A lognormal distribution avoids it.</source>
   <translation>La cohesión es negativa con una probabilidad de hasta el {chance:.1%} en {classes}. Con un frente de humedecimiento poco profundo, ese valor aparece como probabilidad de falla, incluso en pendientes suaves. Una distribución lognormal lo evita.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Wetting front depth (m)</source>
   <translation>Profundidad del frente de humedecimiento (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>The vertical depth of the front at the end of the storm, with parameters at their means.</source>
   <translation>Profundidad vertical del frente al final de la tormenta, con los parámetros en sus valores medios.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Time of failure (h)</source>
   <translation>Tiempo de falla (h)</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>The first time of the series at which the probability is above the threshold. Cells that never pass it have no data.</source>
   <translation>Primer instante de la serie en que la probabilidad supera el umbral. Las celdas que nunca lo superan quedan sin datos.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>One named band for each time of the series.</source>
   <translation>Una banda con nombre por cada instante de la serie.</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Probability of failure through time</source>
   <translation>Probabilidad de falla en el tiempo</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Wetting front depth through time (m)</source>
   <translation>Profundidad del frente de humedecimiento en el tiempo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Factor of safety through time</source>
   <translation>Factor de seguridad en el tiempo</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Series play in the Temporal Controller from QGIS 3.38. Here, choose a time by its band in the layer's symbology.</source>
   <translation>Las series se reproducen en el Controlador temporal a partir de QGIS 3.38. En esta versión, elija un instante por su banda en la simbología de la capa.</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Filled DEM (m)</source>
   <translation>MDE rellenado (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The DEM with each depression filled to the level at which it spills.</source>
   <translation>MDE con cada depresión rellenada hasta su nivel de desborde.</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Slope (°)</source>
   <translation>Pendiente (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The slope of the DEM as it is, not filled.</source>
   <translation>Pendiente del MDE original, sin rellenar.</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Aspect (°)</source>
   <translation>Orientación (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The direction that the ground faces, clockwise from north. Level ground has none.</source>
   <translation>Dirección hacia la que mira el terreno, en sentido horario desde el norte. El terreno horizontal no tiene.</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Drainage area (m²)</source>
   <translation>Área de drenaje (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The area that drains through each cell, the cell itself included.</source>
   <translation>Área que drena a través de cada celda, incluida la propia celda.</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Slope, aspect and drainage area</source>
   <translation>Pendiente, orientación y área de drenaje</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Maps the terrain as the susceptibility models see it. They work these out themselves, so use this to inspect them, or to route a large DEM once for many runs.

Depressions are filled and flats are drained. Flow leaves at the edge and at no data.</source>
   <translation>Cartografía el relieve tal como lo ven los modelos de susceptibilidad. Ellos calculan estos mapas por sí mismos, así que use este algoritmo para examinarlos, o para enrutar el flujo de un MDE grande una sola vez para muchas ejecuciones.

Las depresiones se rellenan y las zonas planas se drenan. El flujo sale por el borde y por las celdas sin datos.</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Map a storm and score it</source>
   <translation>Cartografiar una tormenta y evaluar el mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Runs FSLAM-FORM, then scores its map against a landslide inventory.</source>
   <translation>Ejecuta FSLAM-FORM y evalúa su mapa con un inventario de deslizamientos.</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Map an earthquake and score it</source>
   <translation>Cartografiar un sismo y evaluar el mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Runs the Newmark model, then scores its map against a landslide inventory.</source>
   <translation>Ejecuta el modelo de Newmark y evalúa su mapa con un inventario de deslizamientos.</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Learn from one storm and forecast another</source>
   <translation>Aprender de una tormenta y pronosticar otra</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Runs FSLAM-FORM for a past storm, updates the soil from the slopes that failed in it, and maps a second storm on that soil.</source>
   <translation>Ejecuta FSLAM-FORM para una tormenta pasada, actualiza el suelo con las laderas que fallaron en ella y cartografía una segunda tormenta sobre ese suelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Rain of the storm to forecast (mm)</source>
   <translation>Lluvia de la tormenta a pronosticar (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Workflows</source>
   <translation>Flujos de trabajo</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>There is no stable ground to compare the landslides with. With a label field, label some features 0, or leave the field empty.</source>
   <translation>No hay terreno estable con el que comparar los deslizamientos. Si usa un campo de etiqueta, etiquete algunos objetos con 0 o deje el campo vacío.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>All landslides lie in one block of {side:,.0f} m, so none can be held out. Use smaller blocks, or an inventory that covers more ground.</source>
   <translation>Todos los deslizamientos están en un solo bloque de {side:,.0f} m, por lo que no se puede reservar ninguno para validación. Use bloques más pequeños o un inventario que abarque más terreno.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>{table}: these classes have too few landslides (under {fewest}), so their values are unchanged: {classes}.</source>
   <translation>{table}: estas clases tienen muy pocos deslizamientos (menos de {fewest}), por lo que sus valores no cambian: {classes}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>{table}: these values stopped at a bound, so they may stand in for something that the model lacks: {values}.</source>
   <translation>{table}: estos valores se detuvieron en un límite, por lo que quizá compensen algo que le falta al modelo: {values}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>AUC on held-out blocks: {before:.3f} before, {after:.3f} after, {slope:.3f} for slope alone.</source>
   <translation>AUC en los bloques de validación: {before:.3f} antes, {after:.3f} después y {slope:.3f} con la pendiente sola.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>No class has enough landslides to fit, so the tables are unchanged.</source>
   <translation>Ninguna clase tiene suficientes deslizamientos para el ajuste, por lo que las tablas no cambian.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>Calibration did not improve the ranking on held-out blocks. Prefer your own tables.</source>
   <translation>La calibración no mejoró la ordenación del terreno en los bloques de validación. Es preferible que use sus propias tablas.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>On held-out blocks, slope alone ranks the ground at least as well.</source>
   <translation>En los bloques de validación, la pendiente sola ordena el terreno igual de bien o mejor.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>{share:.1%} of the ground still fails without the trigger, above the limit of {limit:.1%}. Check the depths, the water and the classes that were not fitted.</source>
   <translation>El {share:.1%} del terreno sigue fallando sin desencadenante, por encima del límite del {limit:.1%}. Compruebe los espesores, el agua y las clases que no se ajustaron.</translation>
  </message>
  <message>
   <location filename="../core/calibration/samples.py" />
   <source>Landslides on excluded classes or missing inputs were left out: {count:,}.</source>
   <translation>Se omitieron los deslizamientos situados en clases excluidas o donde faltan entradas: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/samples.py" />
   <source>No landslide lies on a cell that has a result. Check that the inventory covers the run's area, and that its coordinate system and labels are right.</source>
   <translation>Ningún deslizamiento está en una celda con resultado. Compruebe que el inventario cubra el área de la ejecución, y que su sistema de coordenadas y sus etiquetas sean correctos.</translation>
  </message>
  <message>
   <location filename="../core/calibration/sensitivity.py" />
   <source>{label}: "{text}" must be numbers from {low:g} to {high:g}, with a point for decimals and commas between them.</source>
   <translation>{label}: «{text}» debe contener números de {low:g} a {high:g}, con punto decimal y separados por comas.</translation>
  </message>
  <message>
   <location filename="../core/calibration/sensitivity.py" />
   <source>Cs and phi are not both random, so their correlation has no effect.</source>
   <translation>Cs y phi no son ambos aleatorios, por lo que su correlación no tiene efecto.</translation>
  </message>
  <message>
   <location filename="../core/calibration/sensitivity.py" />
   <source>A correlation of {rho:g} was skipped: it cannot go with the run's other correlations.</source>
   <translation>Se omitió la correlación de {rho:g}: es incompatible con las demás correlaciones de la ejecución.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/equilibrium.py" />
   <source>Morgenstern–Price</source>
   <translation>Morgenstern–Price</translation>
  </message>
  <message>
   <location filename="../core/cutslope/equilibrium.py" />
   <source>Bishop</source>
   <translation>Bishop</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>The hillslope's length, width and thickness must be above 0.</source>
   <translation>La longitud, el ancho y el espesor de la ladera deben ser mayores que 0.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>POROSITY is {value:g}, but must lie between 0 and 1. For 7.5%, write 0.075.</source>
   <translation>POROSITY es {value:g}, pero debe estar entre 0 y 1. Para el 7.5%, escriba 0.075.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>BED_ANGLE must be at least 0 and below 90°.</source>
   <translation>BED_ANGLE debe ser mayor o igual que 0 y menor que 90°.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>With a shape factor of {shape:g} per metre, the width changes over 1,000-fold along the hillslope. Use ln(ridge width / river width) / length.</source>
   <translation>Con un factor de forma de {shape:g} por metro, el ancho varía en un factor de más de 1000 a lo largo de la ladera. Use ln(ancho en la divisoria / ancho en el río) / longitud.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>WIDTHS needs two or more widths above 0, such as 1600, 900, 500. WIDTH_DISTANCES, if given, needs a different distance for each.</source>
   <translation>WIDTHS necesita dos o más anchos mayores que 0, como 1600, 900, 500. WIDTH_DISTANCES, si se indica, necesita una distancia distinta para cada uno.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>The hillslope is {length:g} m long, but the section ends {distance:.1f} m from the river. Give the whole length from the river to the ridge.</source>
   <translation>La ladera mide {length:g} m de largo, pero la sección termina a {distance:.1f} m del río. Indique la longitud total del río a la divisoria.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/montecarlo.py" />
   <source>{name}_MIN is {low:g} and {name}_MAX is {high:g}. A lognormal range needs a minimum above 0 and a maximum that is not below it.</source>
   <translation>{name}_MIN es {low:g} y {name}_MAX es {high:g}. Un rango lognormal necesita un mínimo mayor que 0 y un máximo que no sea inferior al mínimo.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/rain.py" />
   <source>{file} holds under two days of rain. Give years of daily rain.</source>
   <translation>{file} contiene menos de dos días de lluvia. Indique años de lluvia diaria.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/rain.py" />
   <source>{file} has steps longer than a day. Their rain was spread evenly, which lowers the peaks of the water table.</source>
   <translation>{file} tiene intervalos de más de un día. Su lluvia se repartió uniformemente, lo que reduce los picos del nivel freático.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/search.py" />
   <source>The search found no valid slip circle. Check the ground line, the base and the pore pressure, or reduce MIN_DEPTH.</source>
   <translation>La búsqueda no encontró ningún círculo de falla válido. Compruebe el perfil del terreno, la base y la presión de poros, o reduzca MIN_DEPTH.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: every point needs a number for x and for z.</source>
   <translation>{name}: cada punto necesita un número para x y otro para z.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: give at least two points with different x.</source>
   <translation>{name}: indique al menos dos puntos con distinta x.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: the line overhangs at point {point} (x = {x:g}, z = {z:g}). List the points in order from one end to the other, so that x never turns back.</source>
   <translation>{name}: la línea queda en voladizo en el punto {point} (x = {x:g}, z = {z:g}). Ordene los puntos de un extremo al otro, de modo que x nunca retroceda.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: the ground is level, so no circle can slide.</source>
   <translation>{name}: el terreno es horizontal, por lo que ningún círculo puede deslizarse.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>The base (BASE) is at {base:g} m, above the lowest ground at {lowest:g} m. It is an elevation, not a depth: lower it, or leave it empty.</source>
   <translation>La base (BASE) está a {base:g} m, por encima del punto más bajo del terreno, a {lowest:g} m. Es una cota, no una profundidad: bájela o déjela vacía.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/seepage.py" />
   <source>The seepage did not converge. Change MESH_LAYERS, or smooth the ground line.</source>
   <translation>El cálculo de la filtración no convergió. Cambie MESH_LAYERS o suavice el perfil del terreno.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/seepage.py" />
   <source>{name} is {head:g} m, above the ground at that end of the section ({ground:g} m). Lower it to the ground or below.</source>
   <translation>{name} es {head:g} m, por encima del terreno en ese extremo de la sección ({ground:g} m). Baje el valor hasta la cota del terreno o por debajo.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/seepage.py" />
   <source>{name} is {head:g} m, below the base ({base:g} m). It is an elevation, not a depth: raise it, or lower the base.</source>
   <translation>{name} es {head:g} m, por debajo de la base ({base:g} m). Es una cota, no una profundidad: súbala o baje la base.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/slices.py" />
   <source>CIRCLE is not a valid slip circle. Its lower half must enter and leave the ground within the section, and stay above the base.</source>
   <translation>CIRCLE no es un círculo de falla válido. Su mitad inferior debe entrar en el terreno y salir de él dentro de la sección, y quedar por encima de la base.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>No interslice forces balance the critical circle, as is common where the crest is in tension. Its factor of safety is from moment equilibrium (Bishop).</source>
   <translation>No hay fuerzas entre dovelas que equilibren el círculo crítico, algo frecuente cuando la corona está en tracción. Su factor de seguridad se obtiene del equilibrio de momentos (Bishop).</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The {method} method finds no admissible equilibrium on this circle. Choose another circle, or leave CIRCLE empty to search.</source>
   <translation>El método de {method} no encuentra un equilibrio admisible en este círculo. Elija otro círculo, o deje CIRCLE vacío para hacer la búsqueda.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The {method} cross-check has no solution.</source>
   <translation>La comprobación por el método de {method} no tiene solución.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The {method} method gives a lower factor of safety: {other:.3f} against {safety:.3f}. To use the lower one, change SLICE_METHOD.</source>
   <translation>El método de {method} da un factor de seguridad menor: {other:.3f} frente a {safety:.3f}. Para usar el menor, cambie SLICE_METHOD.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The critical circle reaches an end of the section. A longer section may give a lower factor of safety.</source>
   <translation>El círculo crítico llega a un extremo de la sección. Una sección más larga podría dar un factor de seguridad menor.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The critical circle touches the base at {base:g} m. If there is no firm layer there, lower BASE.</source>
   <translation>El círculo crítico toca la base a la cota {base:g} m. Si allí no hay un estrato firme, baje BASE.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The critical slip is only {depth:.2f} m deep. To look for deeper ones, raise MIN_DEPTH.</source>
   <translation>El círculo crítico solo tiene {depth:.2f} m de profundidad. Para buscar otros más profundos, aumente MIN_DEPTH.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Unit weight (kN/m³)</source>
   <translation>Peso específico (kN/m³)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Cohesion (kPa)</source>
   <translation>Cohesión (kPa)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Friction angle (°)</source>
   <translation>Ángulo de fricción (°)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Intact strength σci (MPa)</source>
   <translation>Resistencia de la roca intacta σci (MPa)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Geological Strength Index</source>
   <translation>Índice de resistencia geológica (GSI)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Intact rock constant mi</source>
   <translation>Constante de la roca intacta mi</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Disturbance factor D</source>
   <translation>Factor de perturbación D</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>{name} is {value:g}, but must lie between {low:g} and {high:g}. Check its unit.</source>
   <translation>{name} es {value:g}, pero debe estar entre {low:g} y {high:g}. Compruebe su unidad.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Cohesion and friction are both 0. Give the soil some strength.</source>
   <translation>La cohesión y la fricción son ambas 0. Asigne alguna resistencia al suelo.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>A bed that rises at {angle:g}° from the river reaches {level:.1f} m at the section's upper end, where the ground is at {ground:.1f} m. Reduce BED_ANGLE or RIVER_LEVEL.</source>
   <translation>Un sustrato que asciende a {angle:g}° desde el río llega a la cota {level:.1f} m en el extremo superior de la sección, donde el terreno está a {ground:.1f} m. Reduzca BED_ANGLE o RIVER_LEVEL.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>RECHARGE_FRACTION must lie between 0 and 1. For 40%, write 0.4.</source>
   <translation>RECHARGE_FRACTION debe estar entre 0 y 1. Para el 40%, escriba 0.4.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>CONDUCTIVITY_MAX is {value:g} m/s, more than open gravel. Give it in m/s: 1 m a day is 1.16e-5 m/s.</source>
   <translation>CONDUCTIVITY_MAX es {value:g} m/s, más que en una grava limpia. Indique el valor en m/s: 1 m al día equivale a 1.16e-5 m/s.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>With {days} days of rain, CONDUCTIVITY_SAMPLES can be at most {most}. Reduce it.</source>
   <translation>Con {days} días de lluvia, CONDUCTIVITY_SAMPLES puede ser como máximo {most}. Reduzca el valor.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>The rain record has {days} days and is repeated as if it were the whole climate. For a yearly frequency, give whole years of rain.</source>
   <translation>El registro de lluvia tiene {days} días y se repite como si representara todo el clima. Para obtener una frecuencia anual, indique años completos de lluvia.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>No strength property has a range, so the strength is taken as certain. Give a minimum and a maximum for the uncertain ones.</source>
   <translation>Ninguna propiedad resistente tiene rango, por lo que la resistencia se toma sin incertidumbre. Indique un mínimo y un máximo para las que sean inciertas.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>For the lowest 5% of conductivities the aquifer is full on {share:.0%} of days. If the slope shows no such seepage, reduce RECHARGE_FRACTION or raise CONDUCTIVITY_MIN.</source>
   <translation>Con el 5% más bajo de las conductividades, el acuífero está lleno el {share:.0%} de los días. Si el talud no muestra tal filtración, reduzca RECHARGE_FRACTION o aumente CONDUCTIVITY_MIN.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>The water table has not settled: it ends the record {drift:.1f} m from where it began. Raise SPIN_UP_YEARS.</source>
   <translation>El nivel freático no se ha estabilizado: termina el registro a {drift:.1f} m de donde empezó. Aumente SPIN_UP_YEARS.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>No sample failed. Rarer failures need more samples or a longer rain record to show.</source>
   <translation>Ninguna muestra falló. Para detectar fallas más raras se necesitan más muestras o un registro de lluvia más largo.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>{share:.0%} of the strengths fail even at the lowest head, and so fail again after every repair. If the cutting stands when dry, the strength is too low.</source>
   <translation>El {share:.0%} de las resistencias falla incluso con la carga hidráulica más baja, por lo que vuelve a fallar tras cada reparación. Si el talud se mantiene en pie en seco, la resistencia es demasiado baja.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>Interpolated factors of safety are up to {error:.1%} from direct solutions. Narrow the strength ranges, or vary fewer properties.</source>
   <translation>Los factores de seguridad interpolados difieren hasta un {error:.1%} de las soluciones directas. Estreche los rangos de resistencia o varíe menos propiedades.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>The line of {file} leaves the DEM. Shorten it, or check its coordinate system.</source>
   <translation>La línea de {file} se sale del MDE. Acórtela o compruebe su sistema de coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>The line spans only {count:.1f} cells, so the DEM smooths away steep faces and overstates their safety. Use a finer DEM or a surveyed profile.</source>
   <translation>La línea solo abarca {count:.1f} celdas, por lo que el MDE suaviza las caras empinadas y sobrestima su seguridad. Use un MDE de mayor resolución o un perfil topográfico levantado en campo.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>The line bends. It was unfolded into one straight section.</source>
   <translation>La línea cambia de dirección. Se desarrolló en una única sección recta.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>{dem} has no data {distance:.0f} m along the line of {file}. Move the line, or fill the gap.</source>
   <translation>{dem} no tiene datos a {distance:.0f} m del inicio de la línea de {file}. Mueva la línea o rellene el hueco.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/water.py" />
   <source>RU is {value:g}, but must be at least 0 and below 1.</source>
   <translation>RU es {value:g}, pero debe ser mayor o igual que 0 y menor que 1.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/water.py" />
   <source>{name}: the water line must span the section, from x = {left:g} to {right:g} m. Extend it to both ends.</source>
   <translation>{name}: la línea piezométrica debe abarcar la sección, de x = {left:g} a {right:g} m. Prolónguela hasta ambos extremos.</translation>
  </message>
  <message>
   <location filename="../core/cutslope/water.py" />
   <source>{name}: the water line is {height:.2f} m above the ground at x = {x:g} m. Ponded water is not modelled: lower the line to the ground.</source>
   <translation>{name}: la línea piezométrica está {height:.2f} m por encima del terreno en x = {x:g} m. El agua embalsada no se modela: baje la línea hasta el terreno.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>There are no more stable cells than the sample asks for. All were used.</source>
   <translation>No hay más celdas estables de las que pide la muestra. Se usaron todas.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>Features scored: {scored:,} of {total:,}. Outside the map: {outside:,}. Outside the study area: {masked:,}. On no data: {blank:,}.</source>
   <translation>Objetos evaluados: {scored:,} de {total:,}. Fuera del mapa: {outside:,}. Fuera del área de estudio: {masked:,}. En celdas sin datos: {blank:,}.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>Landslide cells scored: {scored:,} of {total:,}. Outside the study area: {masked:,}. On no data: {blank:,}.</source>
   <translation>Celdas de deslizamiento evaluadas: {scored:,} de {total:,}. Fuera del área de estudio: {masked:,}. En celdas sin datos: {blank:,}.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>A displacement map has no data where the slope is unstable without shaking, so the landslides there were left out. To count them, score the displacement classes.</source>
   <translation>Un mapa de desplazamiento no tiene datos donde la ladera es inestable sin sacudida, por lo que se omitieron los deslizamientos de esas zonas. Para contarlos, evalúe las clases de desplazamiento.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>{map} has no data where the ground never fails or fails with no rain, so those cells were left out. To score all the ground, use a map of probability.</source>
   <translation>{map} no tiene datos donde el terreno nunca falla o falla sin lluvia, por lo que se omitieron esas celdas. Para evaluar todo el terreno, use un mapa de probabilidad.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>Cells of {map} that were left out because another map or the DEM has no value there: {count:,}.</source>
   <translation>Celdas de {map} omitidas porque otro mapa o el MDE no tiene valor en ellas: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>The landslides or the stable cells lie in too few places for a confidence interval.</source>
   <translation>Los deslizamientos o las celdas estables se concentran en muy pocos lugares para calcular un intervalo de confianza.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>{map} scores worse than chance. Check its direction: in a factor of safety, lower is worse.</source>
   <translation>{map} da peor resultado que el azar. Compruebe su sentido: en un factor de seguridad, menor es peor.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>The AUC of {map} is known only to within {error:.1g}.</source>
   <translation>El AUC de {map} solo se conoce con un margen de {error:.1g}.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/measures.py" />
   <source>No landslide lies on a cell that has a value. Check that the inventory covers the map and the study area, and that its coordinate system and labels are right.</source>
   <translation>Ningún deslizamiento está en una celda con valor. Compruebe que el inventario cubra el mapa y el área de estudio, y que su sistema de coordenadas y sus etiquetas sean correctos.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/measures.py" />
   <source>No stable cell is left to compare the landslides with. Use a smaller buffer or a larger study area. With a label field, label some features 0, or leave the field empty.</source>
   <translation>No queda ninguna celda estable con la que comparar los deslizamientos. Use un buffer menor o un área de estudio mayor. Si usa un campo de etiqueta, etiquete algunos objetos con 0 o deje el campo vacío.</translation>
  </message>
  <message>
   <location filename="../core/evaluation/scale.py" />
   <source>about the median of the map</source>
   <translation>aproximadamente la mediana del mapa</translation>
  </message>
  <message>
   <location filename="../core/evaluation/scale.py" />
   <source>{low} to {high}</source>
   <translation>{low} a {high}</translation>
  </message>
  <message>
   <location filename="../core/evaluation/scale.py" />
   <source>All</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Solved</source>
   <translation>Resuelta</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Flat, so stable</source>
   <translation>Plana, por tanto estable</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Excluded class</source>
   <translation>Clase excluida</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Missing input</source>
   <translation>Falta una entrada</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Solved by fallback (sampling)</source>
   <translation>Resuelta por método alternativo (muestreo)</translation>
  </message>
  <message>
   <location filename="../core/models/critical_rain.py" />
   <source>Fails with no rain</source>
   <translation>Falla sin lluvia</translation>
  </message>
  <message>
   <location filename="../core/models/critical_rain.py" />
   <source>Never reaches the probability</source>
   <translation>Nunca alcanza la probabilidad</translation>
  </message>
  <message>
   <location filename="../core/models/critical_rain.py" />
   <source>Jumps past the probability</source>
   <translation>Supera la probabilidad de un salto</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>{place}: there is no curve number. Give the land use CN, or give it CN_A to CN_D and give the soil its hydrologic group (HSG).</source>
   <translation>{place}: no hay número de curva. Asigne CN al uso del suelo, o asígnele de CN_A a CN_D e indique el grupo hidrológico (HSG) del suelo.</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>{place}: this model needs {name} ({meaning}). Add it to the table.</source>
   <translation>{place}: este modelo necesita {name} ({meaning}). Añádalo a la tabla.</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>Both tables give {name}; the land use's is used.</source>
   <translation>Ambas tablas dan {name}; se usa el valor de la de usos del suelo.</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>{table}, row {row} ({unit})</source>
   <translation>{table}, fila {row} ({unit})</translation>
  </message>
  <message>
   <location filename="../core/models/prlstim.py" />
   <source>{place}: Sf is {final:g}, but must be above S0, which is {initial:g}. Rain raises the saturation from S0 to Sf.</source>
   <translation>{place}: Sf es {final:g}, pero debe ser mayor que S0, que es {initial:g}. La lluvia eleva la saturación de S0 a Sf.</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>{file} holds no rain, so every cell is stable.</source>
   <translation>{file} no contiene lluvia, por lo que todas las celdas son estables.</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>{file} lasts {days:.1f} days, which is longer than a storm. This model has no drainage, so it overstates the wetting. Cut the series to one storm.</source>
   <translation>{file} dura {days:.1f} días, más que una tormenta. Este modelo no tiene drenaje, por lo que sobrestima el humedecimiento. Recorte la serie a una sola tormenta.</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>Times: "{word}" is not a number of hours from 0 to {end:g}, the length of {file}. Write hours since its start, as in 3, 6, 7.5.</source>
   <translation>Tiempos: «{word}» no es un número de horas entre 0 y {end:g}, la duración de {file}. Escriba horas desde su inicio; por ejemplo, 3, 6, 7.5.</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>Times are out of order: {later:g} follows {earlier:g}. List each once, in rising order, with a point for decimals.</source>
   <translation>Los tiempos están desordenados: {later:g} va después de {earlier:g}. Escriba cada uno una sola vez, en orden creciente y con punto decimal.</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>Results are given every {stride} steps of {file}. List the times to choose others.</source>
   <translation>Los resultados se dan cada {stride} intervalos de {file}. Para elegir otros tiempos, indíquelos en una lista.</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Very low</source>
   <translation>Muy baja</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Low</source>
   <translation>Baja</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Moderate</source>
   <translation>Moderada</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>High</source>
   <translation>Alta</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Very high</source>
   <translation>Muy alta</translation>
  </message>
  <message>
   <location filename="../core/monitor.py" />
   <source>Cancelled. No output was written.</source>
   <translation>Cancelado. No se generó ninguna salida.</translation>
  </message>
  <message>
   <location filename="../core/reliability/distributions.py" />
   <source>the minimum must not be above the maximum</source>
   <translation>el mínimo no debe ser mayor que el máximo</translation>
  </message>
  <message>
   <location filename="../core/reliability/distributions.py" />
   <source>the standard deviation must not be negative</source>
   <translation>la desviación estándar no debe ser negativa</translation>
  </message>
  <message>
   <location filename="../core/reliability/distributions.py" />
   <source>a lognormal variable needs a mean above 0</source>
   <translation>una variable lognormal necesita una media mayor que 0</translation>
  </message>
  <message>
   <location filename="../core/reliability/problem.py" />
   <source>The correlation matrix of {names} is not positive definite: no soil can have these correlations together. Move them closer to 0.</source>
   <translation>La matriz de correlación de {names} no es definida positiva: ningún suelo puede tener estas correlaciones a la vez. Acérquelas a 0.</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>the values must be in the order minimum, mode, maximum</source>
   <translation>los valores deben ir en el orden mínimo, moda, máximo</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>an exponential variable needs a mean above 0</source>
   <translation>una variable exponencial necesita una media mayor que 0</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>the shape and the scale must be above 0</source>
   <translation>la forma y la escala deben ser mayores que 0</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>α and β must be above 0</source>
   <translation>α y β deben ser mayores que 0</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>After</source>
   <translation>Después</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Accuracy on held-out blocks</source>
   <translation>Exactitud en los bloques de validación</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Blocks of {side:,.0f} m were dealt into {folds} folds. Each fold was scored by the run's own method, with tables fitted to the other folds. The sample has {failed:,} landslide cells and {stable:,} stable ones.</source>
   <translation>Los bloques, de {side:,.0f} m, se repartieron en {folds} particiones. Cada partición se evaluó con el método de la propia ejecución y con tablas ajustadas a las demás. La muestra tiene {failed:,} celdas de deslizamiento y {stable:,} estables.</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>All folds</source>
   <translation>Todas las particiones</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Fold {number}</source>
   <translation>Partición {number}</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Landslides</source>
   <translation>Deslizamientos</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Left: ROC curves of the held-out cells. Right: the sampled cells, coloured by fold.</source>
   <translation>Izquierda: curvas ROC de las celdas de validación. Derecha: celdas muestreadas, coloreadas por partición.</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Level of the probabilities</source>
   <translation>Nivel de las probabilidades</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>A good ranking can hide probabilities that are all too high or too low. Ground counts as failing above a probability of {failing:g}; the fit aims to keep it under {limit:.1%} without the trigger.</source>
   <translation>Una buena ordenación puede ocultar probabilidades que son todas demasiado altas o demasiado bajas. Se considera que el terreno falla si su probabilidad supera {failing:g}; el ajuste busca que, sin desencadenante, ese terreno sea menos del {limit:.1%}.</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Failing without the trigger (%)</source>
   <translation>Falla sin desencadenante (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Failing in this run (%)</source>
   <translation>Falla en esta ejecución (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Mean probability (%)</source>
   <translation>Probabilidad media (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Whole map</source>
   <translation>Todo el mapa</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Held-out cells (%)</source>
   <translation>Celdas de validación (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Landslides, before</source>
   <translation>Deslizamientos, antes</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Landslides, after</source>
   <translation>Deslizamientos, después</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Stable, before</source>
   <translation>Estables, antes</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Stable, after</source>
   <translation>Estables, después</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Calibrated tables</source>
   <translation>Tablas calibradas</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Means before and after a fit to all blocks. Each spread changes in proportion to its mean. These are values that make this model match this inventory, not measurements.</source>
   <translation>Medias antes y después de un ajuste con todos los bloques. Cada dispersión cambia en proporción a su media. Son valores que hacen que este modelo concuerde con este inventario, no mediciones.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Results</source>
   <translation>Resultados</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Through time</source>
   <translation>Evolución temporal</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Daily rain, the water table at the section's upper end, and the share of all strengths and conductivities with FS below 1.</source>
   <translation>Lluvia diaria, nivel freático en el extremo superior de la sección y proporción de todas las resistencias y conductividades con FS menor que 1.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>The section with its likely strength, under the highest median head, {head:.1f} m.</source>
   <translation>La sección con su resistencia probable y el máximo de la mediana de la carga hidráulica, {head:.1f} m.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>FS of the sampled strengths under each head: 1st, 25th, 50th, 75th, 99th percentile.</source>
   <translation>FS de las resistencias muestreadas con cada carga hidráulica: percentiles 1, 25, 50, 75 y 99.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>What fails</source>
   <translation>Qué falla</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Mean failures a year in groups of samples, by conductivity and by strength.</source>
   <translation>Media de fallas por año en grupos de muestras, por conductividad y por resistencia.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Remediation time</source>
   <translation>Tiempo de reparación</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>After a failure, no other is counted until the cutting has been reinstated.</source>
   <translation>Tras una falla, no se cuenta otra hasta que el talud se ha reparado.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Remediation (days)</source>
   <translation>Reparación (días)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Annual probability</source>
   <translation>Probabilidad anual</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Numerical checks</source>
   <translation>Comprobaciones numéricas</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Check</source>
   <translation>Comprobación</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Failures in the record's {years:.1f} years</source>
   <translation>Fallas en los {years:.1f} años del registro</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Highest daily probability of failure</source>
   <translation>Máxima probabilidad diaria de falla</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Strengths × heads × conductivities</source>
   <translation>Resistencias × cargas × conductividades</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Strengths solved directly</source>
   <translation>Resistencias resueltas directamente</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Largest error of interpolated FS at the check points</source>
   <translation>Error máximo del FS interpolado en los puntos de control</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Conductivities simulated directly</source>
   <translation>Conductividades simuladas directamente</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Error of interpolated heads, root mean square (m)</source>
   <translation>Raíz del error cuadrático medio de las cargas interpoladas (m)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Share of the recharge not accounted for</source>
   <translation>Fracción de la recarga que no cierra en el balance</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Sensitivity</source>
   <translation>Sensibilidad</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>FS of the dry section, with one property changed at a time.</source>
   <translation>FS de la sección seca, cambiando una sola propiedad cada vez.</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Property</source>
   <translation>Propiedad</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Minimum, likely, maximum</source>
   <translation>Mínimo, probable, máximo</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>FS</source>
   <translation>FS</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Standard deviation</source>
   <translation>Desviación estándar</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Sampled</source>
   <translation>Muestreada</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Yes</source>
   <translation>Sí</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>No</source>
   <translation>No</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Rain (mm/d)</source>
   <translation>Lluvia (mm/d)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>5 to 95%</source>
   <translation>5 a 95%</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Median</source>
   <translation>Mediana</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Ground</source>
   <translation>Terreno</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Impermeable bed</source>
   <translation>Sustrato impermeable</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Head (m)</source>
   <translation>Carga hidráulica (m)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Conditional probability of failure</source>
   <translation>Probabilidad condicional de falla</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Time (years)</source>
   <translation>Tiempo (años)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Conductivity (10⁻⁶ m/s)</source>
   <translation>Conductividad (10⁻⁶ m/s)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>This run</source>
   <translation>Esta ejecución</translation>
  </message>
  <message>
   <location filename="../core/report/figures.py" />
   <source>Reports need the Python package matplotlib. Install it (OSGeo4W Setup or apt: python3-matplotlib), or run without the report.</source>
   <translation>Los informes necesitan el paquete de Python matplotlib. Instálelo (OSGeo4W Setup o apt: python3-matplotlib) o ejecute sin el informe.</translation>
  </message>
  <message>
   <location filename="../core/report/maps.py" />
   <source>No result</source>
   <translation>Sin resultado</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Newmark displacement</source>
   <translation>Desplazamiento de Newmark</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The probability above is that of any sliding at all: that the PGA passes the critical acceleration. A slope that slides a few centimetres often stands afterwards.</source>
   <translation>La probabilidad anterior es la de cualquier deslizamiento, por pequeño que sea: la de que la PGA supere la aceleración crítica. Una ladera que se desliza unos centímetros a menudo queda en pie.</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement</source>
   <translation>Desplazamiento</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement with every parameter at its mean and the PGA at its median.</source>
   <translation>Desplazamiento con cada parámetro en su valor medio y la PGA en su mediana.</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Of which statically unstable</source>
   <translation>Parte estáticamente inestable</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Class</source>
   <translation>Clase</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Probability of moving more than {threshold:g} cm, or of being statically unstable.</source>
   <translation>Probabilidad de desplazarse más de {threshold:g} cm o de ser estáticamente inestable.</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Shaking</source>
   <translation>Sacudida</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The PGA is {pga:.3g} g over the whole map.</source>
   <translation>La PGA es de {pga:.3g} g en todo el mapa.</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The PGA is {low:.3g} to {high:.3g} g on the map.</source>
   <translation>La PGA va de {low:.3g} a {high:.3g} g en el mapa.</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement (cm)</source>
   <translation>Desplazamiento (cm)</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement against critical acceleration at the map's highest PGA, {pga:.3g} g. The colours on the axis are the classes.</source>
   <translation>Desplazamiento en función de la aceleración crítica con la PGA más alta del mapa, {pga:.3g} g. Los colores del eje son las clases.</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Mapped</source>
   <translation>En el mapa</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Regression: median</source>
   <translation>Regresión: mediana</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Regression: ± 1 standard deviation</source>
   <translation>Regresión: ± 1 desv. estándar</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Time (s)</source>
   <translation>Tiempo (s)</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Acceleration (g)</source>
   <translation>Aceleración (g)</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The record at the map's highest PGA, {pga:.3g} g.</source>
   <translation>El registro, escalado a la PGA más alta del mapa, {pga:.3g} g.</translation>
  </message>
  <message>
   <location filename="../core/report/page.py" />
   <source>Warnings</source>
   <translation>Advertencias</translation>
  </message>
  <message>
   <location filename="../core/report/page.py" />
   <source>Notes</source>
   <translation>Notas</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>slope alone</source>
   <translation>la pendiente sola</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{main} scores higher than {other}.</source>
   <translation>{main} da mejor resultado que {other}.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{main} scores lower than {other}.</source>
   <translation>{main} da peor resultado que {other}.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>This inventory cannot tell {main} from {other}.</source>
   <translation>Este inventario no permite distinguir entre {main} y {other}.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Area under the ROC curve</source>
   <translation>Área bajo la curva ROC</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{map} has an AUC of {auc:.3f}: the chance that it ranks a landslide cell as worse than a stable one. 0.5 is a guess, and 1 is perfect.</source>
   <translation>{map} tiene un AUC de {auc:.3f}: es la probabilidad de que califique una celda de deslizamiento como peor que una estable. 0.5 equivale al azar, y 1 es la perfección.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>95% interval</source>
   <translation>Intervalo del 95%</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Lead of {map}</source>
   <translation>Ventaja de {map}</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>(a) ROC curves, with a dot at each map's threshold. (b) Success-rate curves: the landslides found as the area is taken from worst to safest. The legends give the area under each curve.</source>
   <translation>(a) Curvas ROC, con un punto en el umbral de cada mapa. (b) Curvas de tasa de éxito: deslizamientos encontrados al recorrer el área de la peor a la más segura. Las leyendas dan el área bajo cada curva.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The intervals come from {replicates:,} resamplings of {blocks:,} square blocks with a side of {side:,.0f} m, of which {failed:,} hold landslides.</source>
   <translation>Los intervalos proceden de {replicates:,} remuestreos de {blocks:,} bloques cuadrados de {side:,.0f} m de lado, de los cuales {failed:,} contienen deslizamientos.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Each AUC is within {error:.1e} of the rank statistic.</source>
   <translation>Cada AUC difiere como máximo {error:.1e} del estadístico de rangos.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>What was scored</source>
   <translation>Qué se evaluó</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Stable features</source>
   <translation>Objetos estables</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Landslide cells</source>
   <translation>Celdas de deslizamiento</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Inventory</source>
   <translation>Inventario</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Outside the map</source>
   <translation>Fuera del mapa</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Outside the study area</source>
   <translation>Fuera del área de estudio</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>On no data</source>
   <translation>En celdas sin datos</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Scored</source>
   <translation>Evaluados</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The scores count {landslides:,} landslide cells and {stable:,} stable cells, in {area} km².</source>
   <translation>Las métricas abarcan {landslides:,} celdas de deslizamiento y {stable:,} celdas estables, en {area} km².</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The classes of {map}. The dots are landslide cells, at most {count:,} of them.</source>
   <translation>Clases de {map}. Los puntos son celdas de deslizamiento, {count:,} como máximo.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>At a threshold</source>
   <translation>Con un umbral</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Failure is predicted at</source>
   <translation>Se prevé falla con</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>True positive rate (recall, POD)</source>
   <translation>Tasa de verdaderos positivos (sensibilidad, POD)</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>At the threshold</source>
   <translation>Con el umbral</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{map}: {rule} ({origin}).</source>
   <translation>{map}: {rule} ({origin}).</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>At the best threshold</source>
   <translation>Con el umbral óptimo</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The best threshold has the highest balanced accuracy. It is fitted to this inventory, so expect less of it elsewhere. Accuracy, precision and F1 depend on how many stable cells are counted.</source>
   <translation>El umbral óptimo es el de mayor exactitud equilibrada. Está ajustado a este inventario, así que cabe esperar que rinda menos en otros lugares. La exactitud, la precisión y F1 dependen de cuántas celdas estables se cuenten.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The measures of {map} against the threshold.</source>
   <translation>Métricas de {map} en función del umbral.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>By class</source>
   <translation>Por clase</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The frequency ratio is a class's share of the landslides over its share of the area, and should rise from class to class. %LR is its share of the sum of the ratios. The last two rows of a table split the map at its threshold.</source>
   <translation>La razón de frecuencia es la proporción de los deslizamientos que tiene una clase dividida entre su proporción del área, y debería crecer de una clase a la siguiente. %LR es su proporción de la suma de las razones. Las dos últimas filas de cada tabla dividen el mapa por su umbral.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The classes of {map}: (a) shares of the area and of the landslides; (b) their ratio.</source>
   <translation>Clases de {map}: (a) proporciones del área y de los deslizamientos; (b) su razón.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Area (%)</source>
   <translation>Área (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Landslides (%)</source>
   <translation>Deslizamientos (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Predicted to stand</source>
   <translation>Sin falla prevista</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Predicted to fail</source>
   <translation>Con falla prevista</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Frequency ratio</source>
   <translation>Razón de frecuencia</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Cumulative curve of probability</source>
   <translation>Curva acumulada de probabilidad</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The legend gives the area under each curve. The lower it is, the less stable the ground; it does not depend on the inventory.</source>
   <translation>La leyenda da el área bajo cada curva. Cuanto menor es, menos estable es el terreno; no depende del inventario.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>By terrain</source>
   <translation>Por relieve</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Landslides, predicted failures ({map} {rule}) and all ground, by (a) slope, (b) aspect and (c) elevation. Each sums to 100%.</source>
   <translation>Deslizamientos, fallas previstas ({map} {rule}) y todo el terreno, por (a) pendiente, (b) orientación y (c) elevación. Cada serie suma 100%.</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Smoothed density of (a) landslides and (b) predicted failures ({map} {rule}), by aspect round the circle and slope from its centre. The colours give the share that lies in 5° of slope and 45° of aspect.</source>
   <translation>Densidad suavizada de (a) deslizamientos y (b) fallas previstas ({map} {rule}), con la orientación alrededor del círculo y la pendiente desde su centro. Los colores dan la proporción contenida en 5° de pendiente y 45° de orientación.</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Area, worst first (%)</source>
   <translation>Área, de peor a mejor (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Distance to perfect</source>
   <translation>Distancia al ideal</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Area</source>
   <translation>Área</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Area at or below it (%)</source>
   <translation>Área acumulada (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>N NE E SE S SW W NW</source>
   <translation>N NE E SE S SO O NO</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>All ground</source>
   <translation>Todo el terreno</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Predicted failures</source>
   <translation>Fallas previstas</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Elevation (m)</source>
   <translation>Elevación (m)</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Flat</source>
   <translation>Plano</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Aspect</source>
   <translation>Orientación</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Predicted failures (%)</source>
   <translation>Fallas previstas (%)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>The factor of safety is {safety:.3f} ({method}, {slices} slices).</source>
   <translation>El factor de seguridad es {safety:.3f} ({method}, {slices} dovelas).</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>The section and its slip circle, to true scale.</source>
   <translation>La sección y su círculo de falla, sin exageración vertical.</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Stresses on the base of each slice.</source>
   <translation>Esfuerzos en la base de cada dovela.</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Centre x, z (m)</source>
   <translation>Centro x, z (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Radius (m)</source>
   <translation>Radio (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>From x to x (m)</source>
   <translation>De x a x (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Depth (m)</source>
   <translation>Profundidad (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Area (m²)</source>
   <translation>Área (m²)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Phreatic surface</source>
   <translation>Nivel freático</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Distance (m)</source>
   <translation>Distancia (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Equal total head</source>
   <translation>Equipotenciales</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Effective normal stress</source>
   <translation>Esfuerzo normal efectivo</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Shear strength</source>
   <translation>Resistencia al corte</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Pore pressure</source>
   <translation>Presión de poros</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Stress (kPa)</source>
   <translation>Esfuerzo (kPa)</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Slope</source>
   <translation>Pendiente</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Event rain</source>
   <translation>Lluvia del evento</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Antecedent recharge</source>
   <translation>Recarga antecedente</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Peak ground acceleration</source>
   <translation>Aceleración máxima del terreno</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Saturated share of the depth</source>
   <translation>Fracción saturada del espesor</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Every scenario was solved on the same {cells:,} random cells, by the run's own method.</source>
   <translation>Todos los escenarios se resolvieron en las mismas {cells:,} celdas aleatorias, con el método de la propia ejecución.</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>One input at a time</source>
   <translation>Una entrada cada vez</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Each input is multiplied by a factor in every class, as far as it stays possible, while the others keep their values. The line is the run as it is. The inputs that move the probability most come first.</source>
   <translation>Cada entrada se multiplica por un factor en todas las clases, hasta donde su valor siga siendo posible, mientras las demás conservan los suyos. La línea es la ejecución original. Primero aparecen las entradas que más cambian la probabilidad.</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Factor</source>
   <translation>Factor</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Median factor of safety</source>
   <translation>Mediana del factor de seguridad</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>The run as it is</source>
   <translation>Ejecución original</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>COV {value:g}</source>
   <translation>CV {value:g}</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Left: the share of the area in each class. Right: cumulative curves of probability. The smaller the area under a curve, the less stable the ground.</source>
   <translation>Izquierda: proporción del área en cada clase. Derecha: curvas acumuladas de probabilidad. Cuanto menor es el área bajo una curva, menos estable es el terreno.</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Share of the area (%)</source>
   <translation>Proporción del área (%)</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Area under the curve</source>
   <translation>Área bajo la curva</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Without the trigger</source>
   <translation>Sin desencadenante</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>A class's share of the landslide cells over its share of the area. Classes with under {fewest} sampled cells have none.</source>
   <translation>Proporción de las celdas de deslizamiento que tiene una clase, dividida entre su proporción del área. No se da para las clases con menos de {fewest} celdas muestreadas.</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Through the storm</source>
   <translation>Durante la tormenta</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>The map and the class areas above are for the end of the storm. Unstable ground has a probability of failure above {threshold:g}.</source>
   <translation>El mapa y las áreas por clase anteriores corresponden al final de la tormenta. El terreno inestable tiene una probabilidad de falla mayor que {threshold:g}.</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain, wetting and stability against time. Shares are of the area that has a result.</source>
   <translation>Lluvia, humedecimiento y estabilidad en función del tiempo. Las proporciones se refieren al área con resultado.</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Time (h)</source>
   <translation>Tiempo (h)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain so far (mm)</source>
   <translation>Lluvia acumulada (mm)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Front / depth</source>
   <translation>Frente / espesor</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Unstable (%)</source>
   <translation>Inestable (%)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain in the table (mm/h)</source>
   <translation>Lluvia de la tabla (mm/h)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain</source>
   <translation>Lluvia</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Outflow</source>
   <translation>Flujo de salida</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Infiltration</source>
   <translation>Infiltración</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Total so far (mm)</source>
   <translation>Total acumulado (mm)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Hours since {start}</source>
   <translation>Horas desde {start}</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>of which passed the base of the soil</source>
   <translation>parte que atravesó la base del suelo</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Water balance</source>
   <translation>Balance hídrico</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Depth (mm)</source>
   <translation>Lámina (mm)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Volume (m³)</source>
   <translation>Volumen (m³)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Over the whole DEM, with parameters at their means. Rain differs from infiltration plus outflow by {error:.1g} mm.</source>
   <translation>En todo el MDE, con los parámetros en sus valores medios. La lluvia difiere en {error:.1g} mm de la suma de la infiltración y el flujo de salida.</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Never</source>
   <translation>Nunca</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Time of failure</source>
   <translation>Tiempo de falla</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>When the probability of failure was first above {threshold:g}.</source>
   <translation>Primer instante en que la probabilidad de falla superó {threshold:g}.</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Probability of failure under the given trigger, over a hillshade.</source>
   <translation>Probabilidad de falla con el desencadenante indicado, sobre un mapa de sombras.</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Soil class</source>
   <translation>Clase de suelo</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Status</source>
   <translation>Estado</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Cumulative curve of probability. The area under it is {area:.3f}; the lower it is, the less stable the ground.</source>
   <translation>Curva acumulada de probabilidad. El área bajo ella es {area:.3f}; cuanto menor es, menos estable es el terreno.</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Sampling would put {share:.0%} of the checked cells in another class. For zoning, run again with a more exact method: corrected FORM, or sampling.</source>
   <translation>El muestreo pondría en otra clase el {share:.0%} de las celdas comprobadas. Para zonificar, vuelva a ejecutar con un método más exacto: FORM corregido o muestreo.</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Check against sampling</source>
   <translation>Comprobación por muestreo</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>{cells} random cells were solved again with {draws} draws each. The probability differs by {mean:.4f} on average and by {largest:.3f} at most, and {share:.1%} of them would change class.</source>
   <translation>Se resolvieron de nuevo {cells} celdas aleatorias con {draws} realizaciones cada una. La probabilidad difiere en {mean:.4f} en promedio y en {largest:.3f} como máximo, y el {share:.1%} de ellas cambiaría de clase.</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Parameters</source>
   <translation>Parámetros</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Mean ± standard deviation, and the type of distribution.</source>
   <translation>Media ± desviación estándar, y tipo de distribución.</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>excluded</source>
   <translation>excluida</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Falls by over 0.3</source>
   <translation>Baja más de 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Falls by 0.1 – 0.3</source>
   <translation>Baja 0.1 – 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Falls by 0.01 – 0.1</source>
   <translation>Baja 0.01 – 0.1</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Within 0.01</source>
   <translation>Dentro de ±0.01</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Rises by 0.01 – 0.1</source>
   <translation>Sube 0.01 – 0.1</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Rises by 0.1 – 0.3</source>
   <translation>Sube 0.1 – 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Rises by over 0.3</source>
   <translation>Sube más de 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior against posterior</source>
   <translation>Comparación a priori y a posteriori</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>The mean probability of failure goes from {before:.3g} to {after:.3g}. {up:.1%} of the area moves to a higher class, and {down:.1%} to a lower one.</source>
   <translation>La probabilidad media de falla pasa de {before:.3g} a {after:.3g}. El {up:.1%} del área sube de clase y el {down:.1%} baja.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>This is the event that was observed, so cells that failed are 1 and cells that stood are 0. To zone land, give a forecast run for the event to plan for.</source>
   <translation>Este es el evento observado, por lo que las celdas que fallaron valen 1 y las que resistieron, 0. Para zonificar, indique como pronóstico una ejecución del evento para el que se planifica.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior: before the observations.</source>
   <translation>A priori: antes de las observaciones.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior: given the observations.</source>
   <translation>A posteriori: dadas las observaciones.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Change: posterior minus prior.</source>
   <translation>Cambio: a posteriori menos a priori.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior (km²)</source>
   <translation>A priori (km²)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior (km²)</source>
   <translation>A posteriori (km²)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior (%)</source>
   <translation>A priori (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior (%)</source>
   <translation>A posteriori (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>From prior (rows) to posterior (km²)</source>
   <translation>Clase a priori (filas) y a posteriori (km²)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Observations</source>
   <translation>Observaciones</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Cells</source>
   <translation>Celdas</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Soil strength</source>
   <translation>Resistencia del suelo</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Mean ± standard deviation of a cell, averaged over a regular sample of {cells:,} cells. The range is that of the posterior means.</source>
   <translation>Media ± desviación estándar de una celda, promediadas en una muestra regular de {cells:,} celdas. El rango es el de las medias a posteriori.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior</source>
   <translation>A priori</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior</source>
   <translation>A posteriori</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Range</source>
   <translation>Rango</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Effect of the scale of fluctuation</source>
   <translation>Efecto de la escala de fluctuación</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>The same observations were applied to the sample at other scales. The fit is the geometric mean of the probability that the other observations give to each. Higher is better, but it can choose a scale only if both failures and survivals were observed.</source>
   <translation>Las mismas observaciones se aplicaron a la muestra con otras escalas. El ajuste es la media geométrica de la probabilidad que las demás observaciones asignan a cada una. Mayor es mejor, pero solo sirve para elegir una escala si se observaron tanto laderas que fallaron como laderas que resistieron.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Scale (m)</source>
   <translation>Escala (m)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Mean probability</source>
   <translation>Probabilidad media</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>In another class than the prior (%)</source>
   <translation>En clase distinta de la inicial (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Fit</source>
   <translation>Ajuste</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Impossible beside its neighbours</source>
   <translation>Incompatible con sus vecinas</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>{scale:g} (mapped)</source>
   <translation>{scale:g} (en el mapa)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Effect of thinning</source>
   <translation>Efecto de la agrupación</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>With thinning twice as coarse, the sample's probability differs by {mean:.4f} on average, and {share:.1%} of it would change class.</source>
   <translation>Con una agrupación el doble de gruesa, la probabilidad de la muestra difiere en {mean:.4f} en promedio, y el {share:.1%} de ella cambiaría de clase.</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Cells above it (%)</source>
   <translation>Celdas que la superan (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>The prior, and the posterior at each scale of fluctuation.</source>
   <translation>Probabilidad a priori, y a posteriori con cada escala de fluctuación.</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Very low (&lt; 5 cm)</source>
   <translation>Muy bajo (&lt; 5 cm)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Low (5 – 15 cm)</source>
   <translation>Bajo (5 – 15 cm)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Moderate (15 – 30 cm)</source>
   <translation>Moderado (15 – 30 cm)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>High (≥ 30 cm, or statically unstable)</source>
   <translation>Alto (≥ 30 cm o estáticamente inestable)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Displacement is the median of the regression by Jibson (2007).</source>
   <translation>El desplazamiento es la mediana de la regresión de Jibson (2007).</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Displacement is that of a rigid block under {file} ({seconds:.4g} s at a step of {step:.4g} s), scaled to each cell's PGA.</source>
   <translation>El desplazamiento es el de un bloque rígido sometido a {file} ({seconds:.4g} s, con intervalo de {step:.4g} s), escalado a la PGA de cada celda.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}: every acceleration is 0.</source>
   <translation>{file}: todas las aceleraciones son 0.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} does not swing about 0. Unless it is meant as a pulse, correct its baseline, or the displacement will be wrong.</source>
   <translation>{file} no oscila en torno a 0. Salvo que se trate de un pulso, corrija su línea base, o el desplazamiento será erróneo.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} peaks at {peak:.4g} g, more than any earthquake. Set the accelerogram's unit: it may be m/s² or cm/s².</source>
   <translation>{file} tiene un pico de {peak:.4g} g, mayor que el de cualquier sismo. Defina la unidad del acelerograma: podría ser m/s² o cm/s².</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} names no unit. It was read as g, with a peak of {peak:.3g} g. If that is wrong, set the accelerogram's unit.</source>
   <translation>{file} no indica ninguna unidad. Se leyó en g, con un pico de {peak:.3g} g. Si no es correcto, defina la unidad del acelerograma.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} peaks at {peak:.3g} g, which is unusual. Check its unit.</source>
   <translation>{file} tiene un pico de {peak:.3g} g, lo que es inusual. Compruebe su unidad.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}: "{unit}" is not a known unit of acceleration. Use one of: {units}.</source>
   <translation>{file}: «{unit}» no es una unidad de aceleración conocida. Use una de estas: {units}.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} says that it is in {own}, but was read as {chosen}, as the options ask.</source>
   <translation>{file} indica que está en {own}, pero se leyó en {chosen}, como piden las opciones.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has {count} values, {step:g} s apart. An accelerogram has a step of about 0.01 s and lasts minutes at most. Give the time in seconds.</source>
   <translation>{file} tiene {count} valores, separados {step:g} s. Un acelerograma tiene un intervalo de unos 0.01 s y dura unos minutos como máximo. Indique el tiempo en segundos.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has a time step of {step:g} s, which is too coarse to hold the peaks.</source>
   <translation>{file} tiene un intervalo de tiempo de {step:g} s, demasiado largo para captar los picos.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} holds velocity or displacement. Choose the record of acceleration (PEER's ends in .AT2).</source>
   <translation>{file} contiene velocidad o desplazamiento. Elija el registro de aceleración (el de PEER termina en .AT2).</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}, row {row}: "{text}" is not a number.</source>
   <translation>{file}, fila {row}: «{text}» no es un número.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has {found} values, but its header says {count}. Download it again.</source>
   <translation>{file} tiene {found} valores, pero su encabezado indica {count}. Vuelva a descargarlo.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} needs two columns of numbers: time (s) and acceleration.</source>
   <translation>{file} necesita dos columnas de números: tiempo (s) y aceleración.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has {count} columns that may be the acceleration. Keep only the time and one horizontal component.</source>
   <translation>{file} tiene {count} columnas que podrían ser la aceleración. Deje solo el tiempo y una componente horizontal.</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}, row {row}: the time steps are uneven: {gap:.6g} s here, but {usual:.6g} s in most rows. Resample the record to one step, with the time in the first column.</source>
   <translation>{file}, fila {row}: los intervalos de tiempo son desiguales: {gap:.6g} s aquí, pero {usual:.6g} s en la mayoría de las filas. Remuestree el registro a un intervalo único, con el tiempo en la primera columna.</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} has no {layer}, only {fields}. The shaking is in grid.xml; its deviation is there or in uncertainty.xml.</source>
   <translation>{file} no tiene {layer}, solo {fields}. La sacudida está en grid.xml; su desviación está allí o en uncertainty.xml.</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} gives PGA in "{unit}", but it must be in %g or g.</source>
   <translation>{file} da la PGA en «{unit}», pero debe estar en %g o g.</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} is not a ShakeMap grid. Download grid.xml from the earthquake's ShakeMap page at the USGS.</source>
   <translation>{file} no es una cuadrícula ShakeMap. Descargue grid.xml de la página ShakeMap del sismo en el USGS.</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} is damaged or incomplete. Download it again.</source>
   <translation>{file} está dañado o incompleto. Vuelva a descargarlo.</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} cannot be opened: {reason}.</source>
   <translation>No se puede abrir {file}: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>If it is a percentage, write {share}.</source>
   <translation>Si es un porcentaje, escriba {share}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>If it is in radians, add [rad] to its name.</source>
   <translation>Si está en radianes, añada [rad] a su nombre.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>If it is in {unit}, add [{unit}] to its name.</source>
   <translation>Si está en {unit}, añada [{unit}] a su nombre.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{name} is {value}, but must lie between {low} and {high}.</source>
   <translation>{name} es {value}, pero debe estar entre {low} y {high}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{name} is {value}, but must be above {low}.</source>
   <translation>{name} es {value}, pero debe ser mayor que {low}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{name} is {value}, but must not be below {low}.</source>
   <translation>{name} es {value}, pero no debe ser menor que {low}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: {name} is unusual in {classes}, such as {value}.</source>
   <translation>{file}: {name} tiene valores inusuales en {classes}, como {value}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: these variables put over 5% of their weight on impossible values: {names}. A lognormal or bounded distribution avoids that.</source>
   <translation>{file}: estas variables tienen más del 5% de su probabilidad en valores imposibles: {names}. Una distribución lognormal o acotada lo evita.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: some classes lack what others have: {names}.</source>
   <translation>{file}: a algunas clases les falta lo que otras tienen: {names}.</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: gamma_m is above gamma_s in {names}. Are they swapped?</source>
   <translation>{file}: gamma_m es mayor que gamma_s en {names}. ¿Están intercambiados?</translation>
  </message>
  <message>
   <location filename="../core/tables/columns.py" />
   <source>{file}: name the columns of distance and height x and z.</source>
   <translation>{file}: llame x y z a las columnas de distancia y de altura.</translation>
  </message>
  <message>
   <location filename="../core/tables/columns.py" />
   <source>{file}: distance is measured along the path of the points in plan.</source>
   <translation>{file}: la distancia se mide a lo largo del trazado en x e y.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>the correlation of {first} with {second} is {value}. It must be 1 on the diagonal, and between -1 and 1 elsewhere.</source>
   <translation>la correlación entre {first} y {second} es {value}. Debe ser 1 en la diagonal, y estar entre -1 y 1 en el resto.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file} is not symmetric: {first} with {second} is both {one} and {other}. Make them equal, or leave one half of the matrix empty.</source>
   <translation>{file} no es una matriz simétrica: entre {first} y {second} figura tanto {one} como {other}. Iguale los valores o deje vacía una mitad de la matriz.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file}: pairs with no value were taken as uncorrelated.</source>
   <translation>{file}: los pares sin valor se tomaron como no correlacionados.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file} is not positive definite: these correlations cannot all hold at once. Weaken the strongest.</source>
   <translation>{file} no es una matriz definida positiva: estas correlaciones no pueden cumplirse todas a la vez. Reduzca las más fuertes.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file} must have one row and one column for each variable, with names such as Cs and phi above the columns.</source>
   <translation>{file} debe tener una fila y una columna por cada variable, con nombres como Cs y phi sobre las columnas.</translation>
  </message>
  <message>
   <location filename="../core/tables/encoding.py" />
   <source>{file} cannot be read as {encoding}. Name its encoding, or save it as UTF-8.</source>
   <translation>No se puede leer {file} como {encoding}. Indique su codificación o guárdelo como UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/tables/encoding.py" />
   <source>{file} is not a table. Save it as CSV, xlsx or ods.</source>
   <translation>{file} no es una tabla. Guárdelo como CSV, xlsx u ods.</translation>
  </message>
  <message>
   <location filename="../core/tables/encoding.py" />
   <source>{file} is not UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
   <translation>{file} no está en UTF-8 y se leyó como {encoding}. Si los nombres se ven mal, guárdelo como UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file} has no header that names parameters. Use Unit, param, dist, stat1 … stat4, or index and a column for each parameter, such as Cmin, Cmax, phimin, phimax.</source>
   <translation>{file} no tiene un encabezado con nombres de parámetros. Use Unit, param, dist, stat1 … stat4, o bien index y una columna por parámetro, como Cmin, Cmax, phimin, phimax.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: name the column of classes Unit or index.</source>
   <translation>{file}: llame Unit o index a la columna de clases.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: these columns were not used: {columns}.</source>
   <translation>{file}: no se usaron estas columnas: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: {name} is given two units.</source>
   <translation>{file}: se indican dos unidades para {name}.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>the soil group is "{text}", but must be A, B, C or D.</source>
   <translation>el grupo de suelo es «{text}», pero debe ser A, B, C o D.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{name} is already in row {first}. Keep one.</source>
   <translation>{name} ya está en la fila {first}. Deje solo una de las filas.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: the columns {first} and {second} both give {name}. Keep one.</source>
   <translation>{file}: las columnas {first} y {second} dan ambas {name}. Deje solo una.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: {name} needs one column, a min and a max, or a mean and an sd.</source>
   <translation>{file}: {name} necesita una sola columna, o min y max, o mean y sd.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: {name} has no values.</source>
   <translation>{file}: {name} no tiene valores.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>the class has no code or name.</source>
   <translation>la clase no tiene código ni nombre.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: gamma_w was not used. Water weighs 9.81 kN/m³.</source>
   <translation>{file}: no se usó gamma_w. El agua pesa 9.81 kN/m³.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{dist} takes {count} of stat1 … stat4. Leave the others empty or 0.</source>
   <translation>{dist} usa {count} de stat1 … stat4. Deje los demás vacíos o en 0.</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>"{text}" is not known. Use one of: {names}.</source>
   <translation>no se reconoce «{text}». Use uno de estos: {names}.</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>{map} has classes with no row in {file}: {classes}. Add a row for each. The table has: {known}.</source>
   <translation>{map} tiene clases sin fila en {file}: {classes}. Añada una fila para cada una. La tabla tiene: {known}.</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>{file}: values with no unit were read as Pa and N/m³, because the soil's unit weights are in the thousands.</source>
   <translation>{file}: los valores sin unidad se leyeron en Pa y N/m³, porque los pesos específicos del suelo son del orden de miles.</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>{file}, row {row} ({name}): {problem}</source>
   <translation>{file}, fila {row} ({name}): {problem}</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>for {name}, {rule}.</source>
   <translation>para {name}, {rule}.</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>S0 must not be above Sf.</source>
   <translation>S0 no debe ser mayor que Sf.</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Soil cohesion</source>
   <translation>Cohesión del suelo</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Root cohesion</source>
   <translation>Cohesión de las raíces</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Surcharge</source>
   <translation>Sobrecarga</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Friction angle</source>
   <translation>Ángulo de fricción</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Moist unit weight</source>
   <translation>Peso específico húmedo</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Saturated unit weight</source>
   <translation>Peso específico saturado</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Hydraulic conductivity</source>
   <translation>Conductividad hidráulica</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Porosity</source>
   <translation>Porosidad</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Initial saturation</source>
   <translation>Saturación inicial</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Final saturation</source>
   <translation>Saturación final</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number</source>
   <translation>Número de curva</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group A</source>
   <translation>Número de curva, grupo de suelo A</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group B</source>
   <translation>Número de curva, grupo de suelo B</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group C</source>
   <translation>Número de curva, grupo de suelo C</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group D</source>
   <translation>Número de curva, grupo de suelo D</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>{file}: "{unit}" is not a unit of {column}. Use one of: {units}.</source>
   <translation>{file}: «{unit}» no es una unidad de {column}. Use una de estas: {units}.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the rain never falls off. Is it cumulative?</source>
   <translation>{file}: la lluvia nunca disminuye. ¿Es acumulada?</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the series starts at hour {hour}. Times are counted from there.</source>
   <translation>{file}: la serie empieza en la hora {hour}. Los tiempos se cuentan desde ahí.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: {column} holds {depth} mm in {hours} h.</source>
   <translation>{file}: {column} contiene {depth} mm en {hours} h.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: traces of rain were taken as 0.</source>
   <translation>{file}: las trazas de lluvia se tomaron como 0.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: rain is negative in rows {rows}. Correct or empty those cells.</source>
   <translation>{file}: la lluvia es negativa en las filas {rows}. Corrija o vacíe esas celdas.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: rain is missing or a no-data code ({codes}) in rows {rows}. Fill it in, or choose to take gaps as dry.</source>
   <translation>{file}: la lluvia falta o es un código de «sin datos» ({codes}) en las filas {rows}. Complétela o elija tomar los huecos como secos.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: {count} missing values were taken as dry, in rows {rows}.</source>
   <translation>{file}: {count} valores faltantes se tomaron como secos, en las filas {rows}.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: cumulative rain falls in rows {rows}. Is it rain per step?</source>
   <translation>{file}: la lluvia acumulada disminuye en las filas {rows}. ¿Es lluvia por intervalo?</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the first total, {depth} mm, was taken as earlier rain.</source>
   <translation>{file}: el primer total, {depth} mm, se tomó como lluvia anterior.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the first total, {depth} mm, was taken as the first step's rain.</source>
   <translation>{file}: el primer total, {depth} mm, se tomó como la lluvia del primer intervalo.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>a step must start before it ends, and not before the one above has ended.</source>
   <translation>un intervalo debe empezar antes de su fin, y no antes de que termine el anterior.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the rain in rows {rows} is far above any on record. Check the unit and no-data codes.</source>
   <translation>{file}: la lluvia de las filas {rows} supera con mucho cualquier récord. Compruebe la unidad y los códigos de «sin datos».</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the rain in rows {rows} is extreme. Is it in tenths of mm, or cumulative?</source>
   <translation>{file}: la lluvia de las filas {rows} es extrema. ¿Está en décimas de mm o es acumulada?</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: time is missing before rows {rows}. Add the rows, or choose to take gaps as dry. If uneven steps are meant, give columns start and end.</source>
   <translation>{file}: faltan intervalos antes de las filas {rows}. Añada las filas o elija tomar los huecos como secos. Si los intervalos son desiguales a propósito, incluya las columnas start y end.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: {count} missing steps were taken as dry, before rows {rows}.</source>
   <translation>{file}: {count} intervalos faltantes se tomaron como secos, antes de las filas {rows}.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file} has no single column "{name}". Its columns are: {columns}.</source>
   <translation>{file} no tiene una columna única llamada «{name}». Sus columnas son: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file}: {column} was taken as the rain.</source>
   <translation>{file}: se tomó {column} como la lluvia.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file} needs a column of times and one of rain. Name them from: {columns}.</source>
   <translation>{file} necesita una columna de tiempo y otra de lluvia. Indíquelas entre estas: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file}: "{unit}" is not a unit of rain. Set the unit.</source>
   <translation>{file}: «{unit}» no es una unidad de lluvia. Defina la unidad.</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file}: the chosen unit was used, but {column} states another.</source>
   <translation>{file}: se usó la unidad elegida, pero {column} indica otra.</translation>
  </message>
  <message>
   <location filename="../core/tables/sheet.py" />
   <source>{file} is too large: a table may have {megabytes} MB, {rows} rows and {cells} cells. Keep only the rows and columns that you need.</source>
   <translation>{file} es demasiado grande: una tabla puede tener hasta {megabytes} MB, {rows} filas y {cells} celdas. Deje solo las filas y columnas que necesite.</translation>
  </message>
  <message>
   <location filename="../core/tables/sheet.py" />
   <source>{file} is empty.</source>
   <translation>{file} está vacío.</translation>
  </message>
  <message>
   <location filename="../core/tables/sheet.py" />
   <source>{file}, row {row}: a quotation mark is not closed.</source>
   <translation>{file}, fila {row}: hay comillas sin cerrar.</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: a time is repeated in rows {rows}. Keep one row for each time.</source>
   <translation>{file}: se repite un instante en las filas {rows}. Deje una sola fila por instante.</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: time goes back in rows {rows}. Sort the rows, earliest first.</source>
   <translation>{file}: el tiempo retrocede en las filas {rows}. Ordene las filas de la más antigua a la más reciente.</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: one row does not show how long a step is.</source>
   <translation>{file}: una sola fila no permite saber cuánto dura un intervalo.</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: the steps are uneven. Each begins at its row's time.</source>
   <translation>{file}: los intervalos son desiguales. Cada uno empieza en el instante de su fila.</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: the steps are uneven. Each ends at its row's time.</source>
   <translation>{file}: los intervalos son desiguales. Cada uno termina en el instante de su fila.</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>column {number}</source>
   <translation>columna {number}</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>{file}, row {row}: {problem}</source>
   <translation>{file}, fila {row}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>{file}: row {row} was skipped.</source>
   <translation>{file}: se omitió la fila {row}.</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>{column} is "{text}", but must be a number.</source>
   <translation>{column} es «{text}», pero debe ser un número.</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>"{text}" may have a decimal mark or a thousands mark. Use one decimal mark throughout, and no thousands marks.</source>
   <translation>«{text}» podría llevar un separador decimal o uno de miles. Use siempre el mismo separador decimal, y ninguno de miles.</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>there are more cells than headings. Give each column a heading, and put quotation marks around a cell that holds the separator.</source>
   <translation>hay más celdas que encabezados. Ponga un encabezado a cada columna, y entre comillas las celdas que contengan el separador.</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>"{text}" is not a time. Write it like 2024-07-31 14:00, or as hours.</source>
   <translation>«{text}» no es un tiempo válido. Escríbalo como 2024-07-31 14:00, o en horas.</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>{file}: {column} must hold dates, or elapsed time in s, min, h or d.</source>
   <translation>{file}: {column} debe contener fechas, o tiempo transcurrido en s, min, h o d.</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>{file}: {column} was read as hours.</source>
   <translation>{file}: {column} se leyó en horas.</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>{file}: the dates do not show whether the day or the month comes first. Set the date order, or write them like 2024-07-31.</source>
   <translation>{file}: las fechas no permiten saber si va primero el día o el mes. Defina el orden en las fechas, o escríbalas como 2024-07-31.</translation>
  </message>
  <message>
   <location filename="../core/terrain/network.py" />
   <source>The DEM has {count} cells, but flow can be routed over at most {most}. Clip it to a catchment.</source>
   <translation>El MDE tiene {count} celdas, pero el flujo solo se puede enrutar en {most} como máximo. Recórtelo a una cuenca.</translation>
  </message>
  <message>
   <location filename="../core/terrain/soil_depth.py" />
   <source>The greatest soil depth is {deepest:g} m, but must be above 0 and not below the least, {thinnest:g} m.</source>
   <translation>El espesor máximo del suelo es {deepest:g} m, pero debe ser mayor que 0 y no inferior al mínimo, {thinnest:g} m.</translation>
  </message>
  <message>
   <location filename="../core/terrain/soil_depth.py" />
   <source>The exponential model needs a least soil depth above 0.</source>
   <translation>El modelo exponencial necesita un espesor mínimo del suelo mayor que 0.</translation>
  </message>
  <message>
   <location filename="../core/terrain/soil_depth.py" />
   <source>The soil thins from {deepest:g} m at {low} to {thinnest:g} m at {high}.</source>
   <translation>El espesor del suelo disminuye desde {deepest:g} m (a {low}) hasta {thinnest:g} m (a {high}).</translation>
  </message>
  <message>
   <location filename="../core/terrain/sweep.py" />
   <source>Flow cannot be routed with SciPy {version}. Give a drainage area raster.</source>
   <translation>No se puede enrutar el flujo con SciPy {version}. Indique un ráster de área de drenaje.</translation>
  </message>
  <message>
   <location filename="../core/text.py" />
   <source>{items} and {count} more</source>
   <translation>{items} y {count} más</translation>
  </message>
  <message>
   <location filename="../core/updating/evidence_file.py" />
   <source>{file} is missing, damaged or not an evidence file. Choose the file that an earlier update wrote as its evidence.</source>
   <translation>{file} no existe, está dañado o no es un archivo de evidencia. Elija el archivo de evidencia que generó una actualización anterior.</translation>
  </message>
  <message>
   <location filename="../core/updating/trials.py" />
   <source>The result depends on the thinning. Choose a smaller thinning distance or a smaller scale of fluctuation.</source>
   <translation>El resultado depende de la agrupación. Elija una distancia de agrupación o una escala de fluctuación menor.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Failed</source>
   <translation>Falló</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Stood</source>
   <translation>Resistió</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Failed; pooled with its square</source>
   <translation>Falló; agrupada en su cuadrado</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Stood; pooled with its square</source>
   <translation>Resistió; agrupada en su cuadrado</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Impossible in the model</source>
   <translation>Imposible en el modelo</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Both failed and stood</source>
   <translation>Falló y resistió a la vez</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Certain in the model, or runout</source>
   <translation>Certeza en el modelo, o zona de propagación</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: {failed:,} cells failed and {stood:,} stood, giving {used:,} observations.</source>
   <translation>{run}: {failed:,} celdas fallaron y {stood:,} resistieron, lo que da {used:,} observaciones.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: {count:,} of them say little beside their neighbours, and were thinned by pooling them in squares.</source>
   <translation>{run}: {count:,} de ellas aportan poco junto a sus vecinas y se agruparon en cuadrados.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: each landslide is one point, so the cells around it count as having stood. If landslides are larger than a cell, probabilities come out too low: give polygons.</source>
   <translation>{run}: cada deslizamiento es un solo punto, por lo que se considera que las celdas de alrededor resistieron. Si los deslizamientos son mayores que una celda, las probabilidades salen demasiado bajas: use polígonos.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: failures that the model holds impossible were not learnt from: {count:,} cells, such as {places}. They may be runout or misplaced, or the model's ground too strong.</source>
   <translation>{run}: no se usaron las fallas que el modelo considera imposibles: {count:,} celdas, como {places}. Pueden ser zona de propagación o estar mal ubicadas, o el terreno del modelo puede ser demasiado resistente.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: survivals that the model holds impossible were not learnt from: {count:,} cells, such as {places}. They may be bare rock, or the model's ground too weak.</source>
   <translation>{run}: no se usaron las celdas que resistieron donde el modelo lo considera imposible: {count:,} celdas, como {places}. Pueden ser roca desnuda, o el terreno del modelo puede ser demasiado débil.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: observations that their neighbours make impossible were not learnt from: {count:,} cells, such as {places}. A smaller scale of fluctuation allows more contrast.</source>
   <translation>{run}: no se usaron las observaciones incompatibles con sus vecinas: {count:,} celdas, como {places}. Una escala de fluctuación menor admite más contraste.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: cells marked as both failed and survived count as not observed: {count:,}, such as {places}. Correct one of the layers.</source>
   <translation>{run}: las celdas que figuran a la vez entre las que fallaron y las que resistieron cuentan como no observadas: {count:,}, como {places}. Corrija una de las capas.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: cells that both failed and lie in a polygon that survived count as failed: {count:,}, such as {places}.</source>
   <translation>{run}: las celdas que fallaron y además están en un polígono que resistió cuentan como fallas: {count:,}, como {places}.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>The update did not converge, so the map is uncertain near dense observations. Try a smaller scale of fluctuation.</source>
   <translation>La actualización no convergió, por lo que el mapa es incierto donde las observaciones son densas. Pruebe con una escala de fluctuación menor.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{share:.0%} of the observations contradict their neighbours. The scale of fluctuation is too large for them, or the model does not fit.</source>
   <translation>El {share:.0%} de las observaciones contradice a sus vecinas. La escala de fluctuación es demasiado grande para ellas, o el modelo no se ajusta.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>At {share:.0%} of the observations a parameter moves by over four standard deviations, so the forecast is not to be trusted. Calibrate the tables, widen their spreads, or choose a smaller scale of fluctuation.</source>
   <translation>En el {share:.0%} de las observaciones algún parámetro cambia más de cuatro desviaciones estándar, por lo que el pronóstico no es fiable. Calibre las tablas, amplíe sus dispersiones o elija una escala de fluctuación menor.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Only failures were observed, so the ground can only seem weaker and the probabilities are too high. Add slopes that stood, or say that everything else did.</source>
   <translation>Solo se observaron fallas, por lo que el terreno solo puede parecer más débil y las probabilidades son demasiado altas. Añada laderas que resistieron, o indique que el resto del área inventariada resistió.</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run} has other soil strengths than the run that is mapped. What carries over is how many standard deviations the ground lies above or below its own table.</source>
   <translation>{run} tiene resistencias del suelo distintas de las de la ejecución que se cartografía. Lo que se traslada es cuántas desviaciones estándar queda el terreno por encima o por debajo de su propia tabla.</translation>
  </message>
 </context>
</TS>
