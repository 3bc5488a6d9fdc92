<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed these translations. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
 <context>
  <name>SlopeFORM</name>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Susceptibility maps</source>
   <translation>滑坡易发性制图</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Evaluate and improve a map</source>
   <translation>评价与改进地图</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Cut slopes</source>
   <translation>挖方边坡</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Prepare inputs</source>
   <translation>准备输入数据</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Inputs</source>
   <translation>输入数据</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Input</source>
   <translation>输入项</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>Value</source>
   <translation>值</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>{file}: maps are GeoTIFFs. End the name in .tif.</source>
   <translation>{file}：地图为 GeoTIFF 格式，文件名请以 .tif 结尾。</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>No output was asked for. Choose at least one.</source>
   <translation>未选择任何输出。请至少选择一项。</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>yes</source>
   <translation>是</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>no</source>
   <translation>否</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>The computer ran out of memory. Close other programs, or use a smaller area.</source>
   <translation>计算机内存不足。请关闭其他程序，或缩小区域。</translation>
  </message>
  <message>
   <location filename="../algorithms/base.py" />
   <source>A file could not be read or written: {reason}. Check the path and the room on the disk.</source>
   <translation>无法读取或写入文件：{reason}。请检查路径和磁盘剩余空间。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{run} has the same data as {other}, which was observed, but other cells. Save its DEM as a GeoTIFF, and run the model again.</source>
   <translation>{run} 与已观测的 {other} 数据相同，但像元不同。请将其 DEM 另存为 GeoTIFF，然后重新运行模型。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{file} has no features.</source>
   <translation>{file} 中没有要素。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>No feature of {file} lies on the run's map. Check the layer and its coordinate system.</source>
   <translation>{file} 中没有要素位于该次运行的地图内。请检查图层及其坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{file}: features outside the run's map were left out: {count:,}.</source>
   <translation>{file}：已略去该次运行的地图之外的要素：{count:,} 个。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>{file}: features on excluded classes or on cells with no data were left out: {count:,}.</source>
   <translation>{file}：已略去位于排除类别或无数据像元上的要素：{count:,} 个。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>Only one of {run} and the run that is mapped has a coordinate system. Assign one to both DEMs, and run the models again.</source>
   <translation>{run} 与用于制图的运行中只有一个有坐标参照系。请为两个 DEM 都指定坐标参照系，然后重新运行模型。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_events.py" />
   <source>The DEM of {run} reaches outside its coordinate system. Check its CRS.</source>
   <translation>{run} 的 DEM 超出了其坐标参照系的范围。请检查其坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior probability of failure</source>
   <translation>后验失效概率</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The probability, from 0 to 1, that the cell fails, given the observations.</source>
   <translation>在给定观测的条件下像元失稳的概率，取值 0 至 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior susceptibility class</source>
   <translation>后验易发性等级</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Change in probability</source>
   <translation>概率变化量</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The posterior probability minus the prior.</source>
   <translation>后验概率减去先验概率。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior mean of cohesion (kPa)</source>
   <translation>黏聚力后验均值 (kPa)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Soil cohesion, without that of roots.</source>
   <translation>土体黏聚力，不含根系黏聚力。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior deviation of cohesion (kPa)</source>
   <translation>黏聚力后验标准差 (kPa)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The standard deviation that is left after the observations.</source>
   <translation>计入观测后剩余的标准差。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior mean of friction angle (°)</source>
   <translation>内摩擦角后验均值 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>The soil's effective friction angle.</source>
   <translation>土体的有效内摩擦角。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Posterior deviation of friction angle (°)</source>
   <translation>内摩擦角后验标准差 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Use of each observation</source>
   <translation>各观测的使用情况</translation>
  </message>
  <message>
   <location filename="../algorithms/bayes_products.py" />
   <source>Which cells of the observed run were learnt from, pooled or set aside.</source>
   <translation>观测事件的运行中，哪些像元用于更新、被合并或被搁置。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Update a map from observations (Bayesian)</source>
   <translation>根据观测更新地图（贝叶斯）</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Learns where the ground is weaker or stronger than its table from slopes that failed or stood in an event, and updates the probability of failure around them.

First run a map model for the event that was observed, and save its run file. To apply what is learnt to another storm or an earthquake, give that run as the forecast. Save the evidence to add the next event's observations later.</source>
   <translation>根据一次事件中失稳或未失稳的斜坡，推断何处的岩土体比参数表所给的更弱或更强，并更新其周围的失效概率。

请先针对观测到的事件运行一个制图模型，并保存其运行文件。若要将推断结果用于另一场暴雨或地震，请将那次运行作为待预测事件。保存证据文件，以后即可加入下一次事件的观测。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Run file of the observed event</source>
   <translation>观测事件的运行文件</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Written by a map model, with the rain or shaking that the slopes met.</source>
   <translation>由制图模型写出，所用降雨或地震动为斜坡实际经受的。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Slopes that failed</source>
   <translation>失稳的斜坡</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Points or polygons of the landslides of that event.</source>
   <translation>该次事件中滑坡的点或多边形。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Landslide polygons include their runout</source>
   <translation>滑坡多边形包含运动堆积区</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Learns only from the weakest cell of each polygon, instead of from all.</source>
   <translation>只用每个多边形中最弱的像元进行更新，而不用全部像元。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Slopes that stood</source>
   <translation>未失稳的斜坡</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Points or polygons of ground that is known not to have failed.</source>
   <translation>已知未失稳区域的点或多边形。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Everything else in the mapped area stood</source>
   <translation>调查范围内其余区域均未失稳</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Choose this only if the inventory of the event is complete.</source>
   <translation>仅当该次事件的滑坡编录完整时才选择此项。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Scale of fluctuation (m)</source>
   <translation>波动范围 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>How far the ground stays alike: at this distance the correlation is 0.14. The report compares other values.</source>
   <translation>岩土性质保持相似的距离：在此距离处相关系数为 0.14。报告中会比较其他取值。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Run file of the event to forecast</source>
   <translation>待预测事件的运行文件</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Any map model on the same ground. Without it, the observed event is mapped.</source>
   <translation>同一区域上的任一制图模型均可。若不提供，则对观测事件制图。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Earlier evidence</source>
   <translation>先前的证据</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>The evidence file of an earlier update, whose observations are kept.</source>
   <translation>先前某次更新的证据文件，其中的观测将被保留。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Area where landslides were mapped</source>
   <translation>滑坡调查范围</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Where everything else stood. Without it, that is the run's whole map.</source>
   <translation>此范围内其余区域均未失稳。若不提供，则取该次运行的整幅地图。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Thinning distance (m)</source>
   <translation>抽稀距离 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Observed cells that say little are pooled in squares. This limits their side; leave it empty for no limit. 0 pools none nearby, which is slow.</source>
   <translation>信息量小的观测像元按方格合并。此值限制方格边长；留空则不限制。0 表示不合并邻近像元，速度较慢。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>Evidence</source>
   <translation>证据</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>All observations so far, to give to a later update as its earlier evidence.</source>
   <translation>迄今的全部观测，可在以后的更新中用作“先前的证据”。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>No observation lies on a cell that has a result. Check the layers and the run.</source>
   <translation>没有观测位于有结果的像元上。请检查图层和该次运行。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>The observations change no probability. Check that they lie on or near the map, and that the runs have random parameters in common.</source>
   <translation>这些观测未改变任何概率。请检查它们是否位于地图内或其附近，以及各次运行是否有共同的随机参数。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>A mapped area is used only if everything else in it stood. Choose that option (REST_SURVIVED), or leave the area empty.</source>
   <translation>只有选择了“调查范围内其余区域均未失稳”，才会使用调查范围。请选择该选项 (REST_SURVIVED)，或将调查范围留空。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>There are no observations. Give slopes that failed or stood, or earlier evidence.</source>
   <translation>没有观测。请提供失稳或未失稳的斜坡，或先前的证据。</translation>
  </message>
  <message>
   <location filename="../algorithms/bayesupdate.py" />
   <source>{run} is on another grid than the map, so each observation acts from its cell's centre.</source>
   <translation>{run} 的网格与地图不同，因此每个观测以其像元中心为作用点。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Calibrate tables to an inventory</source>
   <translation>根据滑坡编录率定参数表</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Fits each class's cohesion and friction, and for FSLAM-FORM its conductivity, to mapped landslides. Values stay within physical bounds and are pulled towards your own.

Give the run file of the rain or the earthquake that caused the landslides. Then run that model again with the new tables, which keep your layout.

Accuracy is measured only on blocks of ground that the fit has not seen.</source>
   <translation>根据已编录的滑坡，拟合各类别的黏聚力和内摩擦角；对于 FSLAM-FORM 还拟合渗透系数。取值保持在物理上合理的界限内，并向您给定的值靠拢。

请提供诱发这些滑坡的降雨或地震的运行文件，然后用新参数表重新运行该模型。新表保持原有格式。

精度只在未参与拟合的区块上评定。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Held-out AUC of slope alone</source>
   <translation>仅用坡度的留出 AUC</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Held-out AUC before calibration</source>
   <translation>率定前的留出 AUC</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Held-out AUC after calibration</source>
   <translation>率定后的留出 AUC</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>The run's table with the fitted values, ready for the model to read.</source>
   <translation>该次运行的参数表，已填入拟合值，可直接供模型读取。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>In any coordinate system. Without a label field, all other cells count as stable.</source>
   <translation>可为任意坐标参照系。若无标签字段，其余像元均视为稳定。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Ground that may fail without the trigger (%)</source>
   <translation>无诱发因素时允许失稳的面积 (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>The fit keeps the share with a probability above 0.5 below this.</source>
   <translation>拟合时使概率大于 0.5 的面积占比低于此值。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Fewest landslides to fit a class</source>
   <translation>拟合一个类别所需的最少滑坡数</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>A class with fewer keeps its values.</source>
   <translation>滑坡少于此数的类别保持原值。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Side of the held-out blocks (m)</source>
   <translation>留出区块的边长 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Leave empty for about a tenth of the inventory's length.</source>
   <translation>留空则约取滑坡编录范围长度的十分之一。</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Calibrated soil table</source>
   <translation>率定后的土体参数表</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>Calibrated land-use table</source>
   <translation>率定后的土地利用参数表</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate.py" />
   <source>The run has no land-use table, so none was written.</source>
   <translation>该次运行没有土地利用参数表，因此未写出该表。</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Run file</source>
   <translation>运行文件</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Written by any of the four susceptibility models.</source>
   <translation>由四个易发性模型中的任一个写出。</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Landslide inventory (points or polygons)</source>
   <translation>滑坡编录（点或多边形）</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>Label field</source>
   <translation>标签字段</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>1 for a landslide and 0 for stable ground. Then only the labelled features count.</source>
   <translation>1 表示滑坡，0 表示稳定区域。此时只计入有标签的要素。</translation>
  </message>
  <message>
   <location filename="../algorithms/cell_samples.py" />
   <source>{file}: features outside the DEM were left out: {count:,} of {features:,}.</source>
   <translation>{file}：已略去 DEM 之外的要素：{features:,} 个中的 {count:,} 个。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Critical rain (mm)</source>
   <translation>临界雨量 (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>The event rain at which the cell reaches the probability. Cells that fail with no rain, or never, have no value: the status map tells them apart.</source>
   <translation>像元达到该概率时的场次雨量。无雨即失稳或始终不失稳的像元没有值，可用状态图加以区分。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>1 solved, 2 flat, 3 excluded class, 4 missing input, 5 solved by fallback (sampling), 6 fails with no rain, 7 never reaches the probability, 8 jumps past it.</source>
   <translation>1 已求解，2 平地，3 排除类别，4 缺少输入，5 由备用方法（抽样）求解，6 无雨即失稳，7 始终达不到该概率，8 跃过该概率。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Critical rain</source>
   <translation>临界雨量</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Maps the storm total at which each cell reaches a chosen probability of failure.

It takes the run file of 'Rainfall susceptibility (FSLAM-FORM)', and keeps that run's recharge, tables and method.

Cells that reach the probability with no rain, or never do, have no critical rain. The status map marks them.</source>
   <translation>绘制各像元达到所选失效概率时的暴雨总雨量。

使用“降雨滑坡易发性 (FSLAM-FORM)”的运行文件，并沿用该次运行的补给量、参数表和方法。

无雨即达到该概率或始终达不到的像元没有临界雨量，状态图会标出这些像元。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Run file of FSLAM-FORM</source>
   <translation>FSLAM-FORM 的运行文件</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Written by 'Rainfall susceptibility (FSLAM-FORM)'. Its own rain is ignored.</source>
   <translation>由“降雨滑坡易发性 (FSLAM-FORM)”写出。其中的雨量将被忽略。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Probability of failure to reach</source>
   <translation>目标失效概率</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Between 0 and 1. A lower one gives an earlier warning.</source>
   <translation>介于 0 和 1 之间。取值越低，预警越早。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Map</source>
   <translation>地图</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>The event rain at which the probability of failure reaches {probability:g}. Flat ground counts as never reaching it.</source>
   <translation>失效概率达到 {probability:g} 时的场次雨量。平地视为始终达不到该概率。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Class areas</source>
   <translation>各等级面积</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Area (km²)</source>
   <translation>面积 (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Share (%)</source>
   <translation>占比 (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>Cumulative share (%)</source>
   <translation>累计占比 (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>{file} is a run of {algorithm}. Critical rain needs a run of fslamform.</source>
   <translation>{file} 是 {algorithm} 的运行文件。“临界雨量”需要 fslamform 的运行文件。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>No cell of this run has a result. Check its maps and its excluded classes.</source>
   <translation>该次运行中没有任何像元有结果。请检查其地图和排除类别。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>{failing:.1%} of the ground reaches the probability with no rain, and {never:.1%} does not with {most:,.0f} mm. Neither has a critical rain.</source>
   <translation>{failing:.1%} 的区域无雨即达到该概率，{never:.1%} 的区域在雨量为 {most:,.0f} mm 时仍未达到。两者都没有临界雨量。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>{cells:,} cells lack a class or another input, and have no result.</source>
   <translation>{cells:,} 个像元缺少类别或其他输入，没有结果。</translation>
  </message>
  <message>
   <location filename="../algorithms/criticalrain.py" />
   <source>In {cells:,} cells the probability jumps past the chosen one by more than {tolerance:g} (status 8), and the rain given is that of the jump. Corrected FORM and sampling seldom jump, unless nothing is random.</source>
   <translation>{cells:,} 个像元的概率跃过所选概率，且超出量大于 {tolerance:g}（状态 8），所给雨量为发生跃变时的雨量。修正 FORM 和抽样法很少出现跃变，除非没有随机参数。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Failure frequency of a cut slope</source>
   <translation>挖方边坡的失稳频率</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Estimates how often a cutting fails, from years of daily rain (Robson et al. 2024). A groundwater model of the whole hillslope gives the water table behind the cutting each day, and seepage and slip circles give the factor of safety under it.

Give the section, the strength with a minimum and maximum for what is uncertain, the rain, and the hillslope's length from the river to the ridge.</source>
   <translation>根据多年逐日降雨，估算挖方边坡的失稳频率 (Robson et al. 2024)。由整个山坡的地下水模型得出挖方边坡后方每天的地下水位，再由渗流和滑弧分析得出该水位下的安全系数。

请提供剖面、强度（不确定的参数需给出最小值和最大值）、降雨，以及山坡从河流到山脊的长度。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Failures a year</source>
   <translation>年失稳次数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Annual probability of failure (Poisson)</source>
   <translation>年失效概率（泊松）</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Daily rain (table)</source>
   <translation>逐日雨量（表格）</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Dates and rain, for several whole years. Shorter steps are summed to days.</source>
   <translation>若干整年的日期和雨量。短于一天的时段将按日累加。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Remediation time (days)</source>
   <translation>修复时间（天）</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>After a failure, no other is counted for this many days.</source>
   <translation>一次失稳后，在此天数内不再计入其他失稳。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Daily series</source>
   <translation>逐日序列</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The rain, the head's percentiles and the probability of failure on each day.</source>
   <translation>每天的雨量、水头百分位数和失效概率。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>{name}, minimum</source>
   <translation>{name}，最小值</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 1st percentile. Leave empty if it is certain.</source>
   <translation>第 1 百分位数。若为确定值则留空。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>{name}, maximum</source>
   <translation>{name}，最大值</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 99th percentile. Leave empty if it is certain.</source>
   <translation>第 99 百分位数。若为确定值则留空。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Share of the rain that reaches the water table</source>
   <translation>降雨补给地下水的比例</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>From 0 to 1. 1 allows for no runoff or evaporation, which is conservative.</source>
   <translation>取值 0 至 1。1 表示不考虑径流和蒸发，偏于保守。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Hillslope length (m)</source>
   <translation>山坡长度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>From the river to the ridge, through the cutting, along the impermeable bed.</source>
   <translation>从河流经挖方边坡至山脊，沿隔水底板量取。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Hillslope width at the river (m)</source>
   <translation>河流处的山坡宽度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>It scales the volumes of water. The water table depends on the shape factor.</source>
   <translation>只按比例影响水量。地下水位取决于形状系数。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Hillslope shape factor β (1/m)</source>
   <translation>山坡形状系数 β (1/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Width grows upslope as exp(βx): above 0 in a hollow, below 0 on a spur.</source>
   <translation>宽度向坡上按 exp(βx) 变化：凹坡大于 0，山嘴小于 0。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Or three widths to fit (m)</source>
   <translation>或用于拟合的三个宽度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>At the river, halfway and at the ridge, such as 1600, 900, 500.</source>
   <translation>河流处、中点和山脊处的宽度，如 1600, 900, 500。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Inclination of the impermeable bed (°)</source>
   <translation>隔水底板倾角 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>It rises from the river. A usual guess is 10° less than the hillside.</source>
   <translation>底板自河流处向上抬升。通常估计为比山坡坡度小 10°。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Drainable porosity</source>
   <translation>给水度</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>From 0 to 1. Fractured rock has about 0.05 to 0.1.</source>
   <translation>取值 0 至 1。裂隙岩体约为 0.05 至 0.1。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Conductivity (m/s), minimum</source>
   <translation>渗透系数 (m/s)，最小值</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 1st percentile. The default suits weathered, fractured phyllite.</source>
   <translation>第 1 百分位数。默认值适用于风化、裂隙发育的千枚岩。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Conductivity (m/s), maximum</source>
   <translation>渗透系数 (m/s)，最大值</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The 99th percentile. The default suits weathered, fractured phyllite.</source>
   <translation>第 99 百分位数。默认值适用于风化、裂隙发育的千枚岩。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Distances of the widths from the river (m)</source>
   <translation>各宽度到河流的距离 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>If empty, the widths are evenly spaced from the river to the ridge.</source>
   <translation>若留空，各宽度从河流到山脊等间距分布。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Distance to the river (m)</source>
   <translation>到河流的距离 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Horizontal, beyond the lower end of the section.</source>
   <translation>自剖面低端向外的水平距离。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Elevation of the river (m)</source>
   <translation>河流高程 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>If empty, it is the ground at the lower end of the section.</source>
   <translation>若留空，则取剖面低端的地面高程。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Aquifer thickness (m)</source>
   <translation>含水层厚度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Water above it runs off. If empty, it is that at the section's upper end.</source>
   <translation>超出此厚度的水成为径流。若留空，则取剖面高端处的厚度。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Spin-up (years)</source>
   <translation>预热期（年）</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The rain record is first repeated for at least this long, to fill the hillslope.</source>
   <translation>先重复降雨记录至少这么长时间，使山坡蓄水。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Strength properties to sample</source>
   <translation>参与抽样的强度参数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The sensitivity table always covers every property that has a range.</source>
   <translation>敏感性表始终包含所有给定了范围的参数。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>All that have a range</source>
   <translation>所有给定了范围的参数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Only the most influential</source>
   <translation>仅影响最大的参数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Samples of the strength</source>
   <translation>强度样本数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Raise it to resolve rare failures.</source>
   <translation>增大此值可分辨罕见的失稳。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Number of heads</source>
   <translation>水头个数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Evenly spaced from the impermeable bed to the ground, at the section's upper end.</source>
   <translation>在剖面高端处，从隔水底板到地面等间距取值。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Samples of the conductivity</source>
   <translation>渗透系数样本数</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Give both {name}_MIN and {name}_MAX, or neither.</source>
   <translation>{name}_MIN 和 {name}_MAX 须同时提供，或都不提供。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>{name} is empty or outside its range, so the median, {value:.4g}, is taken as its likely value.</source>
   <translation>{name} 为空或超出其范围，因此取中位数 {value:.4g} 作为其最可能值。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>Give SHAPE_FACTOR or WIDTHS, not both.</source>
   <translation>SHAPE_FACTOR 和 WIDTHS 只能提供其一。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>The widths give {width:.1f} m at the river and a shape factor of {shape:.3g} per metre.</source>
   <translation>由各宽度得出：河流处宽 {width:.1f} m，形状系数为每米 {shape:.3g}。</translation>
  </message>
  <message>
   <location filename="../algorithms/cutslope.py" />
   <source>At the section's upper end the impermeable bed is at {level:.2f} m, {distance:.1f} m from the river, under {cover:.2f} m of ground.</source>
   <translation>在剖面高端，隔水底板高程为 {level:.2f} m，距河流 {distance:.1f} m，埋深 {cover:.2f} m。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>antecedent recharge</source>
   <translation>前期补给量</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Give the daily mean over the months before the storm, not their total.</source>
   <translation>请提供暴雨前数月的日均值，而非总量。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>event rain</source>
   <translation>场次雨量</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Give the storm's total in millimetres.</source>
   <translation>请提供暴雨的总雨量，单位为毫米。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>drainage area</source>
   <translation>汇水面积</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Probability of failure, dry</source>
   <translation>失效概率（干燥）</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Factor of safety, dry</source>
   <translation>安全系数（干燥）</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>With no water in the soil.</source>
   <translation>土中无水时。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Probability of failure, saturated</source>
   <translation>失效概率（饱和）</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Factor of safety, saturated</source>
   <translation>安全系数（饱和）</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>With the water table at the surface.</source>
   <translation>地下水位位于地表时。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Probability of failure before the storm</source>
   <translation>暴雨前的失效概率</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Factor of safety before the storm</source>
   <translation>暴雨前的安全系数</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>With the antecedent recharge alone.</source>
   <translation>仅计前期补给量时。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Wetness</source>
   <translation>湿润度</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>The saturated share of the soil's depth after the storm, from 0 to 1.</source>
   <translation>暴雨后饱和部分占土层厚度的比例，取值 0 至 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Rainfall susceptibility (FSLAM-FORM)</source>
   <translation>降雨滑坡易发性 (FSLAM-FORM)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Maps the probability of shallow landslides after a wet season and a storm.

Antecedent recharge flows downslope and raises the water table in hollows; the storm infiltrates by its curve number and raises it further. Each cell is an infinite slope with uncertain parameters.

New here? Run 'Create sample data' first: it writes a full set of inputs, with tables to copy.

Method: Cui et al. (2024), on FSLAM by Medina et al. (2021).</source>
   <translation>绘制经历雨季和一场暴雨后发生浅层滑坡的概率。

前期补给沿坡向下流动，抬升凹地的地下水位；暴雨按径流曲线数入渗，使水位进一步上升。每个像元视为参数不确定的无限边坡。

初次使用？请先运行“创建示例数据”：它会写出一整套输入数据，其中的表格可供复制。

方法：Cui et al. (2024)，基于 Medina et al. (2021) 的 FSLAM。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Use it instead of the number where the value varies over the map.</source>
   <translation>若该值在地图上随位置变化，请用此栅格代替数值。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Antecedent recharge (mm/d)</source>
   <translation>前期补给量 (mm/d)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>The mean water that reached the soil each day in the months before the storm; often 0.5 to 5.</source>
   <translation>暴雨前数月内平均每天进入土体的水量，通常为 0.5 至 5。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Antecedent recharge raster (mm/d)</source>
   <translation>前期补给量栅格 (mm/d)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Event rain (mm)</source>
   <translation>场次雨量 (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>The storm's total, with any snowmelt.</source>
   <translation>暴雨的总雨量，含融雪量。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Event rain raster (mm)</source>
   <translation>场次雨量栅格 (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Drainage area raster (m²)</source>
   <translation>汇水面积栅格 (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>Replaces the routing. A recharge raster is then taken as already averaged upslope.</source>
   <translation>代替汇流计算。此时补给量栅格视为已在上坡汇水区内取过平均。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>No {quantity} was given, so it is 0.</source>
   <translation>未提供{quantity}，因此取 0。</translation>
  </message>
  <message>
   <location filename="../algorithms/fslamform.py" />
   <source>{file} has drainage areas smaller than one cell of the DEM. Give square metres that include the cell itself, not a count of cells or an area per unit width.</source>
   <translation>{file} 中有小于一个 DEM 像元的汇水面积。请提供包含像元自身的面积（平方米），而不是像元个数或单宽汇水面积。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{place}: {quantity} reaches {value:.6g} {unit}, but must lie between {low:g} and {high:g}.</source>
   <translation>{place}：{quantity}达到 {value:.6g} {unit}，但必须介于 {low:g} 和 {high:g} 之间。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{place}: the highest value of {quantity} is {value:.6g} {unit}, which is unusual.</source>
   <translation>{place}：{quantity}的最大值为 {value:.6g} {unit}，这不太常见。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} has several bands; the first was used.</source>
   <translation>{file} 有多个波段，已使用第一个。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} has another extent, and was aligned to the grid.</source>
   <translation>{file} 的范围不同，已对齐到网格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} was aligned to the grid by nearest neighbour.</source>
   <translation>{file} 已用最近邻法对齐到网格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} was aligned to the grid by bilinear resampling.</source>
   <translation>{file} 已用双线性重采样对齐到网格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} does not overlap the study area, or has no data there. Check that it is the right layer and that its coordinate system is right.</source>
   <translation>{file} 与研究区不重叠，或在研究区内无数据。请检查图层是否选对，其坐标参照系是否正确。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/align.py" />
   <source>{file} could not be aligned to the grid.</source>
   <translation>无法将 {file} 对齐到网格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/class_maps.py" />
   <source>{table} has {count} classes, so it needs a map of them. Choose the map, or use a table with one class.</source>
   <translation>{table} 有 {count} 个类别，因此需要类别分布图。请选择该图，或使用只有一个类别的表。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>A scheduler needs the Python package distributed (Dask) in QGIS's Python. Install it, or leave the scheduler empty to run on this computer.</source>
   <translation>使用调度器需要在 QGIS 的 Python 中安装 Python 包 distributed (Dask)。请安装该包，或将调度器留空以在本机运行。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>Blocks go to {threads} threads of the cluster.</source>
   <translation>各分块将分配给集群的 {threads} 个线程。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>The Dask cluster at {address} does not answer, or has failed ({reason}). Check the address, and that the scheduler and its workers are running.</source>
   <translation>位于 {address} 的 Dask 集群无响应或出现故障（{reason}）。请检查地址，并确认调度器及其工作节点正在运行。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>The worker {worker} needs SlopeFORM {version} and GDAL on its Python path, but gives: {found}.</source>
   <translation>工作节点 {worker} 的 Python 路径中需要有 SlopeFORM {version} 和 GDAL，但它返回：{found}。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/cluster.py" />
   <source>The Dask scheduler at {address} has no workers. Start some.</source>
   <translation>位于 {address} 的 Dask 调度器没有工作节点。请启动工作节点。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>Only one of {file} and the grid that it is laid on has a coordinate system. They were taken to be in the same one.</source>
   <translation>{file} 与其所叠加的网格中只有一个有坐标参照系。已视为两者的坐标参照系相同。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>These coordinate systems cannot be converted. Check each layer's CRS.</source>
   <translation>无法在这些坐标参照系之间转换。请检查各图层的坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>{file} has a coordinate system in degrees, but its coordinates are not degrees. Assign its true CRS.</source>
   <translation>{file} 的坐标参照系以度为单位，但其坐标不是度。请指定其真实的坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>The scale of {file} changes by {change:.0%} from west to east, and its slopes with it. Reproject it to a local CRS such as UTM.</source>
   <translation>{file} 的比例尺自西向东变化 {change:.0%}，坡度也随之变化。请将其重投影到 UTM 等当地坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>The cells of {file} were measured on the ground, row by row: about {dx:.4g} by {dy:.4g} m.</source>
   <translation>已逐行计算 {file} 像元的实地尺寸：约 {dx:.4g} × {dy:.4g} m。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/crs.py" />
   <source>The projection of {file} skews its cells, and changes slopes by up to {change:.0%}. Reproject it to a local CRS such as UTM.</source>
   <translation>{file} 的投影使像元发生歪斜，坡度变化最多可达 {change:.0%}。请将其重投影到 UTM 等当地坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} is rotated. Warp it to a north-up grid, with bilinear resampling.</source>
   <translation>{file} 带有旋转。请用双线性重采样将其变换为正北朝上的网格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no elevations: every cell is no data.</source>
   <translation>{file} 没有高程：所有像元均为无数据。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has an elevation of {value:.6g} m. If that means no data, say so in the layer's properties; if the DEM is in feet, set the elevation unit.</source>
   <translation>{file} 中有 {value:.6g} m 的高程。若它表示无数据，请在图层属性中设置；若 DEM 以英尺为单位，请设置高程单位。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} does not say what unit its elevations are in. They were taken to be in the unit of its coordinates, {factor:.4f} m. If they are metres, set the elevation unit.</source>
   <translation>{file} 未注明高程单位。已按其坐标的单位（{factor:.4f} m）处理。若高程以米为单位，请设置高程单位。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>The elevations of {file} were converted to metres.</source>
   <translation>{file} 的高程已换算为米。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no position or cell size. Georeference it first.</source>
   <translation>{file} 没有位置或像元大小信息。请先进行地理配准。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has a projected coordinate system, but its coordinates look like degrees. Assign its true CRS.</source>
   <translation>{file} 使用投影坐标参照系，但其坐标看起来是度。请指定其真实的坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no coordinate system. It was taken to be in metres.</source>
   <translation>{file} 没有坐标参照系。已按单位为米处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/dem.py" />
   <source>{file} has no coordinate system, and its coordinates look like degrees. It was taken to be in WGS 84; assign its CRS if that is wrong.</source>
   <translation>{file} 没有坐标参照系，且其坐标看起来是度。已按 WGS 84 处理；若不正确，请指定其坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/files.py" />
   <source>{file} cannot be read. It may be damaged, or have moved.</source>
   <translation>无法读取 {file}。它可能已损坏或被移动。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/files.py" />
   <source>Writing in {folder} failed. Check that the disk has room and that you may write there.</source>
   <translation>写入 {folder} 失败。请检查磁盘是否有剩余空间，以及是否有写入权限。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inputs.py" />
   <source>{parameter}: {value} cannot be opened. Check the path and the kind of layer.</source>
   <translation>{parameter}：无法打开 {value}。请检查路径和图层类型。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>Every feature of {file} was taken as a landslide. If 0 in {fields} means stable ground, choose that as the label field.</source>
   <translation>{file} 的所有要素均已视为滑坡。若 {fields} 中的 0 表示稳定区域，请将其选为标签字段。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>{file}, field {field}: a label must be 1 (landslide) or 0 (stable), not {values}. If every feature is a landslide, leave the label field empty.</source>
   <translation>{file}，字段 {field}：标签必须是 1（滑坡）或 0（稳定），不能是 {values}。若所有要素都是滑坡，请将标签字段留空。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>{file}, field {field}: features with no label were left out: {count:,}.</source>
   <translation>{file}，字段 {field}：已略去没有标签的要素：{count:,} 个。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/inventory.py" />
   <source>{file} has lines. Choose a layer of points or polygons.</source>
   <translation>{file} 含有线要素。请选择点图层或多边形图层。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/job.py" />
   <source>Two outputs are both named {file}. Give each its own name.</source>
   <translation>有两个输出都名为 {file}。请分别命名。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/layers.py" />
   <source>{file} has {cells:,} cells; the limit is {limit:,}. Clip it to the study area.</source>
   <translation>{file} 有 {cells:,} 个像元，上限为 {limit:,}。请将其裁剪到研究区。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/layers.py" />
   <source>{file} is a colour image or a basemap, not a grid of values. Choose a raster with one band of numbers.</source>
   <translation>{file} 是彩色图像或底图，不是数值网格。请选择单波段数值栅格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/layers.py" />
   <source>{file} has no field {field}. Choose one of: {fields}.</source>
   <translation>{file} 没有字段 {field}。请从以下字段中选择：{fields}。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Probability of failure</source>
   <translation>失效概率</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>The probability, from 0 to 1, that the cell fails under the given trigger.</source>
   <translation>像元在给定诱发因素下失稳的概率，取值 0 至 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Susceptibility class</source>
   <translation>易发性等级</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Classes 1 to 5, with breaks at probabilities of 0.01, 0.1, 0.5 and 0.9.</source>
   <translation>分为 1 至 5 级，分界概率为 0.01、0.1、0.5 和 0.9。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Factor of safety</source>
   <translation>安全系数</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>The factor of safety with every parameter at its mean, capped at 10.</source>
   <translation>所有参数取均值时的安全系数，上限为 10。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Reliability index</source>
   <translation>可靠度指标</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Standard deviations from failure, limited to ±8. It is negative where failure is likely.</source>
   <translation>以标准差计的到失效状态的距离，限制在 ±8 以内。很可能失稳之处为负值。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Status of each cell</source>
   <translation>各像元的状态</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>1 solved, 2 flat, 3 excluded class, 4 missing input, 5 solved by fallback (sampling).</source>
   <translation>1 已求解，2 平地，3 排除类别，4 缺少输入，5 由备用方法（抽样）求解。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>Importance of each variable</source>
   <translation>各变量的重要性</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/products.py" />
   <source>One named band for each random variable: its share of the variance, from 0 to 1.</source>
   <translation>每个随机变量对应一个命名波段：该变量的方差贡献率，取值 0 至 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/routing.py" />
   <source>Routing the {cells:,} cells of {file} needs {needed:.1f} GiB of memory, which is more than is free or than one run can address. Split the DEM by catchment, use larger cells, or avoid routing: give a raster of drainage area, or switch runoff off.</source>
   <translation>对 {file} 的 {cells:,} 个像元进行汇流计算需要 {needed:.1f} GiB 内存，超出了可用内存或单次运行的寻址能力。请按流域拆分 DEM、使用更大的像元，或避免汇流计算：提供汇水面积栅格，或关闭径流汇流。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} was written by a newer SlopeFORM. Update the plugin.</source>
   <translation>{file} 由更新版本的 SlopeFORM 写出。请更新插件。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} is missing or is not a run file. Choose the file that a map model wrote as its run file.</source>
   <translation>{file} 不存在或不是运行文件。请选择制图模型写出的运行文件。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} ({input}) is missing</source>
   <translation>{file}（{input}）不存在</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} ({input}) has changed</source>
   <translation>{file}（{input}）已更改</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/run_file.py" />
   <source>{file} no longer matches its inputs: {faults}. Put them back, or run the model again.</source>
   <translation>{file} 与其输入数据不再一致：{faults}。请恢复这些输入，或重新运行模型。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>{file} could not be written.</source>
   <translation>无法写入 {file}。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>DEM (synthetic)</source>
   <translation>DEM（合成）</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>Land use (synthetic)</source>
   <translation>土地利用（合成）</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>Soil (synthetic)</source>
   <translation>土体（合成）</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>Landslides (synthetic)</source>
   <translation>滑坡（合成）</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/sample_files.py" />
   <source>SlopeFORM sample (synthetic)</source>
   <translation>SlopeFORM 示例（合成）</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scan.py" />
   <source>{file} has more than {limit:,} different values, so it is not a class map. Choose a raster of class codes.</source>
   <translation>{file} 有超过 {limit:,} 个不同的值，因此不是类别图。请选择类别代码栅格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scan.py" />
   <source>{file} holds {value:.10g}, which it does not declare as no data. It was taken as no data.</source>
   <translation>{file} 含有值 {value:.10g}，但未将其声明为无数据。已按无数据处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>Choose one inventory: either points or polygons, or a raster.</source>
   <translation>请只选择一种滑坡编录：点或多边形，或者栅格。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>Slope alone</source>
   <translation>仅用坡度</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>as given</source>
   <translation>按给定值</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>The metadata of {file} do not fit its values, and were ignored.</source>
   <translation>{file} 的元数据与其数值不符，已忽略。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>from the map's metadata</source>
   <translation>取自地图的元数据</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} was scored in the opposite direction to the one it declares.</source>
   <translation>评价 {file} 时所用的方向与其声明的方向相反。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} does not say which end is worse. Higher was taken as worse.</source>
   <translation>{file} 未注明哪一端更危险。已按值越大越危险处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>taken to be a probability</source>
   <translation>视为概率</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>taken to be a factor of safety</source>
   <translation>视为安全系数</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} has values up to {value:.10g}. All above 0 were taken as landslides.</source>
   <translation>{file} 的值最大为 {value:.10g}。大于 0 的值均已视为滑坡。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} has no 0, so its cells without data were taken as stable.</source>
   <translation>{file} 中没有 0，因此其无数据像元已视为稳定。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>In {file}, 0 is stable, and any cells without data were left out.</source>
   <translation>在 {file} 中，0 表示稳定，无数据像元均已略去。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/scored_maps.py" />
   <source>{file} holds {value:g}, so it is not an inventory. Use 1 for landslides, and 0 or no data elsewhere.</source>
   <translation>{file} 含有值 {value:g}，因此不是滑坡编录。请用 1 表示滑坡，其他位置用 0 或无数据。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} cannot be read. Save it as xlsx, ods or CSV, with no password.</source>
   <translation>无法读取 {file}。请将其另存为不带密码的 xlsx、ods 或 CSV。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} has formulas with no result, which were read as empty. Open and save it in a spreadsheet program.</source>
   <translation>{file} 含有没有计算结果的公式，已按空值读取。请在电子表格程序中打开并保存。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} counts dates from 1904, so they may read four years early.</source>
   <translation>{file} 的日期从 1904 年起算，读出的日期可能早四年。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file} has no rows of values.</source>
   <translation>{file} 没有数据行。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/spreadsheets.py" />
   <source>{file}: the worksheet "{chosen}" was read, not {others}. To use another, move it to the front.</source>
   <translation>{file}：已读取工作表“{chosen}”，未读取 {others}。若要使用其他工作表，请将其移到最前面。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>{file} is an input of this run. Choose another name for the output.</source>
   <translation>{file} 是本次运行的输入。请为输出另选名称。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>it is a folder</source>
   <translation>它是文件夹</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>it is not an ordinary file</source>
   <translation>它不是普通文件</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/staging.py" />
   <source>{file} cannot be written: {reason}. Remove it from the project and close it in other programs, make room on the disk, or choose another place.</source>
   <translation>无法写入 {file}：{reason}。请将其从工程中移除并在其他程序中关闭、腾出磁盘空间，或另选位置。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>{file} was reprojected to the grid's coordinate system.</source>
   <translation>{file} 已重投影到网格的坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>The polygons could not be laid on the grid.</source>
   <translation>无法将多边形叠加到网格上。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>{file} has points or lines. Choose a layer of polygons.</source>
   <translation>{file} 含有点或线要素。请选择多边形图层。</translation>
  </message>
  <message>
   <location filename="../algorithms/gis/vectors.py" />
   <source>In {file}, polygons with different values overlap on {cells:,} cells. The later feature was used.</source>
   <translation>在 {file} 中，值不同的多边形在 {cells:,} 个像元上重叠。已使用靠后的要素。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>the saturated share of the depth</source>
   <translation>饱和厚度比</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Give a share, not per cent or a depth.</source>
   <translation>请提供比值，而非百分数或厚度。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Static stability (infinite slope)</source>
   <translation>静力稳定性（无限边坡）</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Maps the probability of shallow landslides with a given water table.

Each cell is an infinite slope with uncertain parameters. The water table is the parameter Hw of the soil table, or a number or raster given here.

New here? Run 'Create sample data' first: it writes a full set of inputs, with tables to copy.

Method: GIS-FORM by Ji et al. (2022), on the model of Hammond et al. (1992).</source>
   <translation>绘制给定地下水位下发生浅层滑坡的概率。

每个像元视为参数不确定的无限边坡。地下水位取自土体参数表中的参数 Hw，或此处给定的数值或栅格。

初次使用？请先运行“创建示例数据”：它会写出一整套输入数据，其中的表格可供复制。

方法：Ji et al. (2022) 的 GIS-FORM，基于 Hammond et al. (1992) 的模型。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Slope model</source>
   <translation>边坡模型</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Hammond's counts roots, surcharge and the moist unit weight. The simplified model ignores all three.</source>
   <translation>Hammond 模型考虑根系、超载和天然重度。简化模型忽略这三项。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Hammond</source>
   <translation>Hammond</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Simplified, without vegetation</source>
   <translation>简化模型，不计植被</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Saturated share of the depth (0 to 1)</source>
   <translation>饱和厚度比（0 至 1）</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>0 is dry; 1 puts the water table at the surface. Replaces the table's Hw.</source>
   <translation>0 表示干燥，1 表示地下水位位于地表。代替参数表中的 Hw。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Raster of the saturated share of the depth (0 to 1)</source>
   <translation>饱和厚度比栅格（0 至 1）</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Depth is measured normal to the slope</source>
   <translation>厚度沿坡面法向量取</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Otherwise it is vertical. This holds for the table and the depth raster.</source>
   <translation>否则沿竖直方向量取。此设置对参数表和厚度栅格均适用。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>The simplified model ignores the tables' root cohesion and surcharge. Choose Hammond's model to count them.</source>
   <translation>简化模型忽略参数表中的根系黏聚力和超载。若要计入，请选择 Hammond 模型。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>The simplified model uses gamma_s for the whole depth, not gamma_m.</source>
   <translation>简化模型对整个土层厚度使用 gamma_s，而不用 gamma_m。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>Where the tables give no moist unit weight (gamma_m), gamma_s was used for it.</source>
   <translation>参数表未给出天然重度 (gamma_m) 之处，已用 gamma_s 代替。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>The saturated share of the depth that was given replaced the table's Hw.</source>
   <translation>已用给定的饱和厚度比代替参数表中的 Hw。</translation>
  </message>
  <message>
   <location filename="../algorithms/infiniteslope.py" />
   <source>No water table was given, so the soil is dry. Set the saturated share of the depth (HW), or add Hw to the soil table.</source>
   <translation>未提供地下水位，因此土体按干燥处理。请设置饱和厚度比 (HW)，或在土体参数表中添加 Hw。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>Correlations of {names} have no effect: they are not random in this model.</source>
   <translation>{names} 的相关系数不起作用：它们在此模型中不是随机变量。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>No parameter is random, so every probability is 0 or 1.</source>
   <translation>没有随机参数，因此所有概率均为 0 或 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>No cell has all of its inputs. Check that the maps and rasters cover the same ground.</source>
   <translation>没有任何像元具备全部输入。请检查各地图和栅格是否覆盖同一区域。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>Every class on the map is excluded, so no cell has a result.</source>
   <translation>地图上的所有类别均被排除，因此没有像元有结果。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>{cells:,} cells ({share:.1%} of the DEM) lack a class or another input, and have no result.</source>
   <translation>{cells:,} 个像元（占 DEM 的 {share:.1%}）缺少类别或其他输入，没有结果。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>FORM did not converge in {cells:,} cells, which were sampled instead.</source>
   <translation>FORM 在 {cells:,} 个像元中未收敛，这些像元已改用抽样法。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_algorithm.py" />
   <source>The limit state has a corner, such as where the soil saturates, and FORM can be far off beside it. For zoning, use corrected FORM or sampling.</source>
   <translation>极限状态面存在折点（如土体达到饱和之处），FORM 在其附近可能有很大误差。用于区划时，请使用修正 FORM 或抽样法。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>slope</source>
   <translation>坡度</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>Give degrees, not radians or per cent.</source>
   <translation>请以度为单位，而非弧度或百分数。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>soil depth</source>
   <translation>土层厚度</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>Give metres, not centimetres.</source>
   <translation>请以米为单位，而非厘米。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>The land-use map needs a land-use table. Choose one, or leave the map out.</source>
   <translation>土地利用图需要土地利用参数表。请选择参数表，或不使用该图。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>The correlation of cohesion with friction is {rho:g} in the options, but {tabled:g} in {file}. Give it in one place.</source>
   <translation>黏聚力与内摩擦角的相关系数在选项中为 {rho:g}，在 {file} 中却为 {tabled:g}。请只在一处给出。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_inputs.py" />
   <source>{file} was used for {quantity}, and the number was ignored.</source>
   <translation>{quantity}已取自 {file}，输入的数值被忽略。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>A raster of class codes, or polygons. Leave it empty if the table has one class.</source>
   <translation>类别代码栅格或多边形。若参数表只有一个类别，请留空。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>For polygons: the field that holds the codes or names used in the table.</source>
   <translation>用于多边形：存放参数表中所用代码或名称的字段。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil map</source>
   <translation>土体类型图</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil class field (polygons only)</source>
   <translation>土体类别字段（仅多边形）</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil table</source>
   <translation>土体参数表</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Strength, depth and hydraulic parameters of each soil class, in the layout of FSLAM or of GIS-FORM. 'Create sample data' writes tables to copy.</source>
   <translation>各土体类别的强度、厚度和水力参数，采用 FSLAM 或 GIS-FORM 的格式。“创建示例数据”会写出可供复制的表格。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Land-use map</source>
   <translation>土地利用图</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Land-use class field (polygons only)</source>
   <translation>土地利用类别字段（仅多边形）</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Land-use table</source>
   <translation>土地利用参数表</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Root cohesion, surcharge and curve numbers of each land-use class. A root cohesion of 999 excludes the class.</source>
   <translation>各土地利用类别的根系黏聚力、超载和径流曲线数。根系黏聚力为 999 表示排除该类别。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Method</source>
   <translation>方法</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>FORM is quick and usually close. Corrected FORM removes most of its error for a few times the cost. Sampling is the slow reference. FOSM uses only means and deviations.</source>
   <translation>FORM 速度快，通常也较准确。修正 FORM 以数倍的计算量消除其大部分误差。抽样法较慢，可作为基准。FOSM 只使用均值和标准差。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Sampling</source>
   <translation>抽样法</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Corrected FORM</source>
   <translation>修正 FORM</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Coefficient of variation of cohesion and friction</source>
   <translation>黏聚力和内摩擦角的变异系数</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>If set, it replaces the tables' spread of Cs, Cr and phi. 0.3 means 30%.</source>
   <translation>若设置，则代替参数表中 Cs、Cr 和 phi 的离散程度。0.3 表示 30%。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Distribution of cohesion and friction</source>
   <translation>黏聚力和内摩擦角的分布</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Replaces the tables' type of distribution for Cs, Cr and phi.</source>
   <translation>代替参数表中 Cs、Cr 和 phi 的分布类型。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>As in the table</source>
   <translation>同参数表</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Normal</source>
   <translation>正态</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Lognormal</source>
   <translation>对数正态</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Correlation of cohesion with friction</source>
   <translation>黏聚力与内摩擦角的相关系数</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Between -1 and 1. Soils often show about -0.5.</source>
   <translation>介于 -1 和 1 之间。土体通常约为 -0.5。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Correlation matrix</source>
   <translation>相关系数矩阵</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>A table whose rows and columns are labelled with parameter names.</source>
   <translation>行和列均以参数名标注的表格。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Soil depth raster (m)</source>
   <translation>土层厚度栅格 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Replaces the table's mean depth, and keeps its coefficient of variation.</source>
   <translation>代替参数表中的平均厚度，并保留其变异系数。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Slope raster (°)</source>
   <translation>坡度栅格 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Replaces the slope taken from the DEM.</source>
   <translation>代替由 DEM 求得的坡度。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Minimum slope (°)</source>
   <translation>最小坡度 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Flatter cells are stable.</source>
   <translation>比此值更平缓的像元视为稳定。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Elevation error of the DEM (m)</source>
   <translation>DEM 的高程误差 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>The standard deviation of each cell's own error. Above 0, it makes the slope random.</source>
   <translation>各像元自身误差的标准差。大于 0 时，坡度成为随机变量。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Draws for sampling</source>
   <translation>抽样次数</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Used by the sampling method. A power of 2 works best.</source>
   <translation>用于抽样法。取 2 的幂效果最好。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>Dask scheduler</source>
   <translation>Dask 调度器</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>The address of a Dask cluster to solve the blocks on. Leave empty to use this computer.</source>
   <translation>用于求解各分块的 Dask 集群地址。留空则使用本机。</translation>
  </message>
  <message>
   <location filename="../algorithms/map_parameters.py" />
   <source>The inputs and tables of this run, for calibration, updating and other follow-ups.</source>
   <translation>本次运行的输入数据和参数表，供率定、更新及其他后续分析使用。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>1 solved, 2 flat, 3 excluded class, 4 missing input, 5 solved by fallback (sampling), 6 statically unstable.</source>
   <translation>1 已求解，2 平地，3 排除类别，4 缺少输入，5 由备用方法（抽样）求解，6 静力不稳定。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Statically unstable</source>
   <translation>静力不稳定</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Critical acceleration (g)</source>
   <translation>临界加速度 (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>The shaking that starts a slide, capped at 5. At 0 or less the slope fails with none.</source>
   <translation>引发滑动的地震动强度，上限为 5。小于或等于 0 时，斜坡无地震动即失稳。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Newmark displacement (cm)</source>
   <translation>Newmark 位移 (cm)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>With every parameter at its mean. Statically unstable cells have no value.</source>
   <translation>所有参数取均值。静力不稳定的像元没有值。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Displacement class</source>
   <translation>位移等级</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Classes 1 to 4, with breaks at 5, 15 and 30 cm. Statically unstable cells are in 4.</source>
   <translation>分为 1 至 4 级，分界值为 5、15 和 30 cm。静力不稳定的像元归入第 4 级。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Probability of passing the displacement threshold</source>
   <translation>位移超过阈值的概率</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>From the uncertainty of the soil, the shaking and the regression. Static failure counts as passing it. This is the slowest output.</source>
   <translation>由土体、地震动和回归公式的不确定性得出。静力失稳视为超过阈值。这是计算最慢的输出。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Earthquake susceptibility (Newmark)</source>
   <translation>地震滑坡易发性 (Newmark)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Maps the probability that an earthquake sets slopes sliding, and how far they move.

Each cell is an infinite slope with uncertain parameters. It slides when the peak ground acceleration (PGA) passes its critical acceleration. Give the PGA as a number, a raster, polygons or a USGS ShakeMap. Displacement comes from a regression, or from an accelerogram if you give one.

New here? Run 'Create sample data' first: it writes a full set of inputs, with tables to copy.

Method: GIS-FORM by Ji et al. (2022), with Newmark (1965) and Jibson (2007).</source>
   <translation>绘制地震引发斜坡滑动的概率及其滑动距离。

每个像元视为参数不确定的无限边坡。当峰值地面加速度 (PGA) 超过其临界加速度时即发生滑动。PGA 可用数值、栅格、多边形或 USGS ShakeMap 给出。位移由回归公式求得；若提供了加速度时程，则由时程求得。

初次使用？请先运行“创建示例数据”：它会写出一整套输入数据，其中的表格可供复制。

方法：Ji et al. (2022) 的 GIS-FORM，结合 Newmark (1965) 和 Jibson (2007)。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Displacement threshold (cm)</source>
   <translation>位移阈值 (cm)</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>The displacement that counts as a landslide; usually 5 to 15.</source>
   <translation>视为发生滑坡的位移，通常为 5 至 15。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Polarity of the accelerogram</source>
   <translation>加速度时程的极性</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>As recorded, positive accelerations drive the slide. A real slope may face either way.</source>
   <translation>按原记录方向时，正加速度驱动滑动。实际滑动可能朝向任一方向。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Larger of the two</source>
   <translation>两者中的较大值</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>As recorded</source>
   <translation>原记录方向</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Inverse</source>
   <translation>反向</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>Mean of the two</source>
   <translation>两者的平均值</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>The map of PGA does not cover {cells:,} cells of the DEM, which have no result.</source>
   <translation>PGA 图未覆盖 DEM 的 {cells:,} 个像元，这些像元没有结果。</translation>
  </message>
  <message>
   <location filename="../algorithms/newmark.py" />
   <source>{cells:,} cells ({share:.2%}) are statically unstable: they fail with no shaking, so they have no displacement, and are in the top class. If those slopes stand, the soil is stronger or drier than given.</source>
   <translation>{cells:,} 个像元（{share:.2%}）静力不稳定：它们无地震动即失稳，因此没有位移值，并归入最高等级。若这些斜坡实际上稳定，则土体比给定的更强或更干燥。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Usual files</source>
   <translation>常用文件</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>All files</source>
   <translation>所有文件</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>One HTML file that holds the results, their figures, the inputs and any warnings.</source>
   <translation>单个 HTML 文件，包含结果、图件、输入数据和所有警告。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Report</source>
   <translation>报告</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Ground elevation, in any coordinate system. Output maps take its grid.</source>
   <translation>地面高程，可为任意坐标参照系。输出地图采用其网格。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Elevation model (DEM)</source>
   <translation>数字高程模型 (DEM)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Elevation unit</source>
   <translation>高程单位</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Automatic takes the unit that the DEM declares, or else that of its coordinates.</source>
   <translation>“自动”采用 DEM 声明的单位；若未声明，则采用其坐标的单位。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Automatic</source>
   <translation>自动</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Metres</source>
   <translation>米</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Feet</source>
   <translation>英尺</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Slope method</source>
   <translation>坡度算法</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Horn's is that of QGIS and ArcGIS. FSLAM uses the steepest facet.</source>
   <translation>QGIS 和 ArcGIS 使用 Horn 法。FSLAM 使用最陡三角面法。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Horn</source>
   <translation>Horn</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Four neighbours</source>
   <translation>四邻域</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Steepest facet</source>
   <translation>最陡三角面</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Flow routing</source>
   <translation>汇流算法</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>D-infinity splits the flow between two neighbours; D8 sends it all to the steepest.</source>
   <translation>D-infinity 将水流分配给两个相邻像元；D8 将水流全部送往最陡方向的像元。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>D-infinity</source>
   <translation>D-infinity</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Random seed</source>
   <translation>随机种子</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>The same seed gives the same result.</source>
   <translation>种子相同则结果相同。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Leave empty to detect it. Set it, as in cp1251 or gb18030, if names come out garbled.</source>
   <translation>留空则自动检测。若名称出现乱码，请设置编码，如 cp1251 或 gb18030。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Text encoding of the tables</source>
   <translation>表格的文本编码</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Cells in a block</source>
   <translation>每个分块的像元数</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Smaller blocks need less memory. The result does not depend on it.</source>
   <translation>分块越小，所需内存越少。结果与此无关。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>0 uses as many cores as QGIS's options allow. The result does not depend on it.</source>
   <translation>0 表示使用 QGIS 选项允许的全部核心。结果与此无关。</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters.py" />
   <source>Threads</source>
   <translation>线程数</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Susceptibility through a storm (PRL-STIM)</source>
   <translation>暴雨过程滑坡易发性 (PRL-STIM)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Maps the probability of shallow landslides hour by hour through one storm.

Rain infiltrates as fast as the soil's conductivity allows, and the rest runs downslope. Each cell is an infinite slope with uncertain parameters that slides on the wetting front. Nothing drains, so give one storm, not a season.

The soil table needs Cs, phi, D, gamma_s, Ks, n, S0 and Sf. 'Create sample data' writes a table and a storm to copy.

Method: Cui et al. (2024).</source>
   <translation>逐小时绘制一场暴雨过程中发生浅层滑坡的概率。

雨水以土体渗透系数所允许的速率入渗，其余部分沿坡向下流动。每个像元视为参数不确定、沿湿润锋滑动的无限边坡。模型不考虑排水，因此请提供单场暴雨，而非整个雨季。

土体参数表需要 Cs、phi、D、gamma_s、Ks、n、S0 和 Sf。“创建示例数据”会写出可供复制的参数表和暴雨数据。

方法：Cui et al. (2024)。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Give both depths to replace the table's: the soil then thins from the lowest ground to the highest.</source>
   <translation>同时给出两个厚度即可代替参数表中的厚度：此时土层从最低处向最高处逐渐变薄。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain table</source>
   <translation>降雨表</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>A column of times or hours, and the rain in each step (mm). Any step will do.</source>
   <translation>一列时间或小时数，以及各时段的雨量 (mm)。时段长度不限。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain factor raster</source>
   <translation>降雨系数栅格</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Multiplies the table's rain in each cell; 1 leaves it as it is.</source>
   <translation>在各像元中与降雨表的雨量相乘；1 表示保持不变。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Pore-pressure profile</source>
   <translation>孔隙水压力分布</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>A suits fine soils, B coarse soils, and C soil over a tighter layer. C is the least stable.</source>
   <translation>A 适用于细粒土，B 适用于粗粒土，C 适用于下伏弱透水层的土体。C 的稳定性最低。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>A: suction remains at the front</source>
   <translation>A：湿润锋处仍有吸力</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>B: no pressure at the front</source>
   <translation>B：湿润锋处压力为零</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>C: perched water above the front</source>
   <translation>C：湿润锋以上有上层滞水</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Route runoff downslope</source>
   <translation>径流沿坡向下汇流</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain that a cell cannot take in may infiltrate below it. Otherwise it is lost.</source>
   <translation>像元无法吸收的雨水可在其下坡处入渗。否则这部分雨水不再计入。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Times of the series (h)</source>
   <translation>序列的时刻 (h)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Hours since the start, as in 3, 6, 7.5. Leave empty for every step.</source>
   <translation>自开始起的小时数，如 3, 6, 7.5。留空则取每个时段。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Z-model: least soil depth (m)</source>
   <translation>Z 模型：最小土层厚度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Z-model: greatest soil depth (m)</source>
   <translation>Z 模型：最大土层厚度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Probability that counts as failure</source>
   <translation>判定为失稳的概率</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Used for the time of failure and for the unstable area.</source>
   <translation>用于确定失稳时间和不稳定面积。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Rain, wetting, unstable area, class shares and the water balance at each time.</source>
   <translation>各时刻的雨量、湿润情况、不稳定面积、各等级占比和水量平衡。</translation>
  </message>
  <message>
   <location filename="../algorithms/prlstim.py" />
   <source>Table of the storm</source>
   <translation>暴雨过程表</translation>
  </message>
  <message>
   <location filename="../algorithms/provider.py" />
   <source>SlopeFORM needs {package}, which does not load ({reason}). Install it with OSGeo4W Setup on Windows or with the system's package manager on Linux, then restart QGIS.</source>
   <translation>SlopeFORM 需要 {package}，但无法加载（{reason}）。请在 Windows 上用 OSGeo4W Setup、在 Linux 上用系统的包管理器安装，然后重启 QGIS。</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Leave empty to find it from the header.</source>
   <translation>留空则根据表头查找。</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: time column</source>
   <translation>降雨表：时间列</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: rain column</source>
   <translation>降雨表：雨量列</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: unit</source>
   <translation>降雨表：单位</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Automatic takes the unit in the header or the units row, or else mm.</source>
   <translation>“自动”采用表头或单位行中的单位；若没有，则采用 mm。</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Tenths of mm</source>
   <translation>0.1 mm</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Inches</source>
   <translation>英寸</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: kind of values</source>
   <translation>降雨表：数值类型</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Automatic follows the header or the units row, or else takes rain in each step.</source>
   <translation>“自动”依据表头或单位行判断；若无法判断，则按时段雨量处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain in each step</source>
   <translation>时段雨量</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rate per hour</source>
   <translation>每小时雨强</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rate per day</source>
   <translation>每日雨强</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Cumulative</source>
   <translation>累计雨量</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: order in dates</source>
   <translation>降雨表：日期顺序</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Needed only when the dates themselves do not show which is the day.</source>
   <translation>仅当从日期本身无法判断哪个是日时才需要。</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Day before month</source>
   <translation>日在月前</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Month before day</source>
   <translation>月在日前</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Rain table: take gaps as dry</source>
   <translation>降雨表：缺测视为无雨</translation>
  </message>
  <message>
   <location filename="../algorithms/rain_options.py" />
   <source>Gaps and missing values are an error unless this is ticked.</source>
   <translation>若不勾选，时间间断和缺失值将报错。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area under the ROC curve (AUC)</source>
   <translation>ROC 曲线下面积 (AUC)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>AUC, lower end of the 95% interval</source>
   <translation>AUC 的 95% 区间下限</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>AUC, upper end of the 95% interval</source>
   <translation>AUC 的 95% 区间上限</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>AUC of slope alone</source>
   <translation>仅用坡度的 AUC</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area under the success-rate curve</source>
   <translation>成功率曲线下面积</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area under the cumulative curve of probability</source>
   <translation>概率累积曲线下面积</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Threshold</source>
   <translation>阈值</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Best threshold</source>
   <translation>最佳阈值</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True positives</source>
   <translation>真阳性数</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True negatives</source>
   <translation>真阴性数</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>False positives</source>
   <translation>假阳性数</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>False negatives</source>
   <translation>假阴性数</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True positive rate</source>
   <translation>真阳性率</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>False positive rate</source>
   <translation>假阳性率</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>True negative rate</source>
   <translation>真阴性率</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Accuracy</source>
   <translation>准确率</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Balanced accuracy</source>
   <translation>平衡准确率</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Precision</source>
   <translation>精确率</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>F1 score</source>
   <translation>F1 分数</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Distance to the perfect classifier</source>
   <translation>与完美分类器的距离</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>%LR of the ground predicted to fail</source>
   <translation>预测失稳区域的 %LR</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Score a map against landslides (ROC)</source>
   <translation>根据滑坡评价地图 (ROC)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Measures how well a map, from SlopeFORM or any other tool, tells mapped landslides from stable ground. An area under the ROC curve (AUC) of 0.5 is chance, and 1 is perfect.

Add more maps to compare them on the same cells. Add the DEM to see whether the map beats slope alone.

SlopeFORM's maps need no options. For another tool's factor of safety, choose "Lower is worse".</source>
   <translation>衡量一幅地图（来自 SlopeFORM 或其他任何工具）区分已编录滑坡与稳定区域的能力。ROC 曲线下面积 (AUC) 为 0.5 相当于随机猜测，为 1 表示完美。

添加更多地图，可在相同像元上进行比较。添加 DEM，可查看该地图是否优于仅用坡度的结果。

SlopeFORM 的地图无需设置选项。对于其他工具的安全系数图，请选择“值越小越危险”。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>{map}: the AUC is {auc:.3f}. Failure is predicted at {rule} ({origin}).</source>
   <translation>{map}：AUC 为 {auc:.3f}。预测失稳的条件为 {rule}（{origin}）。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Map to score</source>
   <translation>待评价地图</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>A probability, factor of safety or any other index. Its cells are the ones scored.</source>
   <translation>概率、安全系数或其他任何指标。评价在其像元上进行。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Landslide inventory (raster)</source>
   <translation>滑坡编录（栅格）</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Instead of points or polygons: 1 for a landslide, 0 for stable ground. If it has no 0, its cells without data count as stable.</source>
   <translation>代替点或多边形：1 表示滑坡，0 表示稳定区域。若其中没有 0，则无数据像元视为稳定。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Study area</source>
   <translation>研究区</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>The ground that was searched for landslides: polygons, or a raster that is 0 or no data elsewhere.</source>
   <translation>进行过滑坡调查的区域：多边形，或区外为 0 或无数据的栅格。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Maps to compare</source>
   <translation>对比地图</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>All maps are scored on the cells where all of them have values.</source>
   <translation>所有地图均在它们都有值的像元上评价。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Adds slope alone as a baseline, and plots by slope, aspect and elevation.</source>
   <translation>添加仅用坡度的结果作为基准，并按坡度、坡向和高程绘图。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Higher is worse</source>
   <translation>值越大越危险</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Lower is worse</source>
   <translation>值越小越危险</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Direction</source>
   <translation>方向</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Automatic reads it from SlopeFORM's maps, and takes higher as worse in any other.</source>
   <translation>“自动”从 SlopeFORM 的地图中读取方向；其他地图按值越大越危险处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Cells that are worse than this are predicted to fail. Leave it empty for the map's usual one, such as a probability of 0.5 or a factor of safety of 1.</source>
   <translation>比此值更危险的像元被预测为失稳。留空则采用该地图的常用阈值，如概率 0.5 或安全系数 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Buffer around landslides (m)</source>
   <translation>滑坡缓冲距离 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Cells whose centres are this near a landslide count as landslides too.</source>
   <translation>中心到滑坡的距离在此范围内的像元也视为滑坡。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Stable cells to sample</source>
   <translation>稳定像元抽样数</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>0 uses them all. A sample, such as 5,000, changes accuracy, precision and F1.</source>
   <translation>0 表示全部使用。抽样（如 5000 个）会改变准确率、精确率和 F1。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Direction of the maps to compare</source>
   <translation>对比地图的方向</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Automatic reads it from SlopeFORM's maps. Any other follows Direction.</source>
   <translation>“自动”从 SlopeFORM 的地图中读取方向；其他地图沿用“方向”。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Threshold of the maps to compare</source>
   <translation>对比地图的阈值</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>If it is empty, maps of the main map's kind follow Threshold.</source>
   <translation>若留空，与主地图同类的地图沿用“阈值”。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Side of the bootstrap's blocks (m)</source>
   <translation>自助法区块的边长 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Make it larger than a cluster of landslides. 0 splits the area into about 100 blocks.</source>
   <translation>应大于滑坡群的尺寸。0 表示将区域划分为约 100 个区块。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Scores</source>
   <translation>评价结果</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>A row of measures for each map.</source>
   <translation>每幅地图一行评价指标。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Scores by class</source>
   <translation>分级评价结果</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Area, landslides, frequency ratio and %LR in each class of each map.</source>
   <translation>各地图各等级的面积、滑坡、频率比和 %LR。</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>Curves</source>
   <translation>曲线</translation>
  </message>
  <message>
   <location filename="../algorithms/roc.py" />
   <source>The measures at each threshold, for drawing the curves elsewhere.</source>
   <translation>各阈值下的评价指标，供在其他软件中绘制曲线。</translation>
  </message>
  <message>
   <location filename="../algorithms/runs.py" />
   <source>{file}: {name} is {value}, which it cannot be. Correct it, or run the model again.</source>
   <translation>{file}：{name} 的值为 {value}，这是不允许的。请更正，或重新运行模型。</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Create sample data</source>
   <translation>创建示例数据</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Writes a synthetic valley with every input that the other algorithms need, and a QGIS project, sample.qgs, that opens it.

Its tables are also templates: copy soil.csv and landuse.csv, or soil_distributions.csv, and put in your own classes and values.</source>
   <translation>写出一个合成的山谷，包含其他算法所需的全部输入数据，以及用于打开这些数据的 QGIS 工程 sample.qgs。

其中的表格也可作为模板：复制 soil.csv 和 landuse.csv，或 soil_distributions.csv，再填入您自己的类别和数值。</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Folder</source>
   <translation>文件夹</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Replace files of the same name</source>
   <translation>替换同名文件</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Without this, a file that differs from the sample's, such as a table you edited, stops the run.</source>
   <translation>若不选择此项，遇到与示例不同的文件（如您编辑过的表格）时将停止运行。</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Where to write the sample.</source>
   <translation>示例的写出位置。</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>QGIS project</source>
   <translation>QGIS 工程</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>Open {file} to see the sample.</source>
   <translation>打开 {file} 即可查看示例。</translation>
  </message>
  <message>
   <location filename="../algorithms/sampledata.py" />
   <source>{folder} already has other files named {files}. Choose an empty folder, or allow replacing them.</source>
   <translation>{folder} 中已有名为 {files} 的其他文件。请选择空文件夹，或允许替换这些文件。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb</source>
   <translation>莫尔–库仑</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown</source>
   <translation>霍克–布朗</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>One value, above and below the water table.</source>
   <translation>地下水位以上和以下取同一值。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb: the effective cohesion.</source>
   <translation>莫尔–库仑：有效黏聚力。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb: the effective friction angle.</source>
   <translation>莫尔–库仑：有效内摩擦角。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: the uniaxial compressive strength of the intact rock.</source>
   <translation>霍克–布朗：完整岩石的单轴抗压强度。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: from about 10 for sheared, weathered rock to 100 for intact rock.</source>
   <translation>霍克–布朗：从受剪切的风化岩体的约 10，到完整岩石的 100。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: about 7 for phyllite, 17 for sandstone and 32 for granite.</source>
   <translation>霍克–布朗：千枚岩约为 7，砂岩约为 17，花岗岩约为 32。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Hoek–Brown: 0 for undisturbed rock, up to 1 after heavy blasting.</source>
   <translation>霍克–布朗：未扰动岩体为 0，强烈爆破后最大为 1。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Ground profile (table of x and z in m)</source>
   <translation>地面线（x、z 表，单位 m）</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Points in order along the section, facing either way. Or give a line and a DEM.</source>
   <translation>沿剖面依次排列的点，朝向不限。也可改为提供剖面线和 DEM。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Section line</source>
   <translation>剖面线</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>One line down the slope, in either direction. x is measured from its start.</source>
   <translation>一条顺坡的线，方向不限。x 从其起点量起。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The ground under the section line.</source>
   <translation>剖面线所在处的地面。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Elevation of the base (m)</source>
   <translation>底边界高程 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>No slip or water passes below it. If empty, it lies half the section's height below the lowest ground.</source>
   <translation>滑面和水流均不穿过其下方。若留空，则取地面最低点以下半个剖面高度处。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Strength model</source>
   <translation>强度模型</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Mohr–Coulomb needs cohesion and friction. Hoek–Brown needs σci, GSI and mi.</source>
   <translation>莫尔–库仑需要黏聚力和内摩擦角。霍克–布朗需要 σci、GSI 和 mi。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Method of slices</source>
   <translation>条分法</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The method that gives the result. The other is run as a cross-check.</source>
   <translation>给出结果所用的方法。另一种方法用于校核。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Slices</source>
   <translation>条块数</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Of equal width, in each circle.</source>
   <translation>每个滑弧内等宽划分。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Least depth of a slip (m)</source>
   <translation>最小滑面深度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The search leaves out shallower circles. Raise it to ignore surface ravelling.</source>
   <translation>搜索时略去更浅的滑弧。增大此值可忽略表层剥落。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Layers in the seepage mesh</source>
   <translation>渗流网格层数</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Raise it when the slip is small compared with the section's height.</source>
   <translation>当滑体相对于剖面高度较小时，请增大此值。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Unit weight of water (kN/m³)</source>
   <translation>水的重度 (kN/m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Change it for sea water, or to work in other consistent units.</source>
   <translation>用于海水，或采用其他一致的单位制时，请修改此值。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The x and z that were analysed. Edit it to try another shape of cut.</source>
   <translation>分析所用的 x 和 z。可编辑此表以尝试其他开挖形状。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Ground profile as used</source>
   <translation>实际采用的地面线</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>The section is {width:.1f} m long. Its ground is at {left:.2f} m on the left and {right:.2f} m on the right, and its base at {base:.2f} m.</source>
   <translation>剖面长 {width:.1f} m。左端地面高程为 {left:.2f} m，右端为 {right:.2f} m，底边界高程为 {base:.2f} m。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{model} strength needs {names}. Give the values, or change STRENGTH.</source>
   <translation>{model}强度模型需要 {names}。请提供这些值，或更改 STRENGTH。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{model} strength does not use {names}.</source>
   <translation>{model}强度模型不使用 {names}。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>A unit weight of {value:g} is unusual beside water's {water:g}. Check its unit.</source>
   <translation>与水的重度 {water:g} 相比，重度 {value:g} 不太常见。请检查其单位。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{name} is "{text}", but must be a list of numbers such as 120, 90.5, 80.</source>
   <translation>{name} 为“{text}”，但必须是数字列表，如 120, 90.5, 80。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>Give the section in one way: PROFILE, or LINE with DEM.</source>
   <translation>请只用一种方式给出剖面：PROFILE，或 LINE 加 DEM。</translation>
  </message>
  <message>
   <location filename="../algorithms/section_inputs.py" />
   <source>{file} has {count} lines, but a section needs one. Select it and tick "Selected features only".</source>
   <translation>{file} 有 {count} 条线，但剖面只需要一条。请选中该线并勾选“仅选中的要素”。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Factor of safety of a section</source>
   <translation>剖面的安全系数</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Finds the critical slip circle of a cross-section in one soil or rock mass, by the Morgenstern–Price method, with Bishop's as a cross-check.

Give the ground as a table of x and z, or as a line over a DEM. For pore pressure give one of ru, a water line or an upslope head; with none, the section is dry.</source>
   <translation>用 Morgenstern–Price 法搜索单一土体或岩体剖面的临界滑弧，并用 Bishop 法校核。

地面可用 x、z 表给出，也可用 DEM 上的一条线给出。孔隙水压力可用 ru、水位线或上坡端水头三者之一给出；若均未提供，剖面按干燥处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Factor of safety by Bishop's method</source>
   <translation>Bishop 法的安全系数</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Pore pressure ratio ru</source>
   <translation>孔隙水压力比 ru</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Pore pressure as a share of the weight of the ground above.</source>
   <translation>孔隙水压力与上覆岩土体自重压力之比。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Water line (table of x and z in m)</source>
   <translation>水位线（x、z 表，单位 m）</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Pressure is hydrostatic below it. Behind a steep face, a head is truer.</source>
   <translation>水位线以下按静水压力计。在陡坡面后方，采用水头更符合实际。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Head at the upper end (m)</source>
   <translation>高端水头 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>The water table's elevation there. Steady seepage is solved from it.</source>
   <translation>该处的地下水位高程。据此求解稳态渗流。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Head at the lower end (m)</source>
   <translation>低端水头 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>If empty, it is the ground there, or the upper head if that is lower.</source>
   <translation>若留空，则取该处的地面高程；若高端水头更低，则取高端水头。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>One circle: centre x, centre z, radius (m)</source>
   <translation>指定滑弧：圆心 x, 圆心 z, 半径 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Solves this circle in place of the search.</source>
   <translation>只求解此滑弧，不进行搜索。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>CIRCLE needs three numbers: centre x, centre z and radius.</source>
   <translation>CIRCLE 需要三个数：圆心 x、圆心 z 和半径。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>{method}: FS = {safety:.3f}.</source>
   <translation>{method}：FS = {safety:.3f}。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>Give the pore pressure in one way, not {names}.</source>
   <translation>请只用一种方式给出孔隙水压力，不要同时给出 {names}。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>TAIL_HEAD needs HEAD. Give both, or neither.</source>
   <translation>TAIL_HEAD 需要 HEAD。请同时提供，或都不提供。</translation>
  </message>
  <message>
   <location filename="../algorithms/sectionstability.py" />
   <source>No pore pressure was given, so the section is dry.</source>
   <translation>未提供孔隙水压力，因此剖面按干燥处理。</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Sensitivity of a map</source>
   <translation>地图的敏感性分析</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Shows which inputs matter, and so which are worth measuring.

It changes each input of a run in turn. Then it varies the spread, the correlation and the type of distribution of cohesion and friction, and compares the class areas. With an inventory it also gives each class's frequency ratio.

It works on a random sample of the cells, so a large map takes little longer.</source>
   <translation>显示哪些输入影响较大，因而值得实测。

先逐一改变一次运行的各项输入，再改变黏聚力和内摩擦角的离散程度、相关系数和分布类型，并比较各等级的面积。若提供滑坡编录，还会给出各等级的频率比。

分析在随机抽取的像元上进行，因此大幅地图耗时也不会增加很多。</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Numbers separated by commas, with a point for decimals.</source>
   <translation>以英文逗号分隔的数字，小数点用“.”。</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Optional. It adds the frequency ratio of each class.</source>
   <translation>可选。提供后将增加各等级的频率比。</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Coefficients of variation to try</source>
   <translation>待试算的变异系数</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Correlations to try</source>
   <translation>待试算的相关系数</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Cells to sample</source>
   <translation>像元抽样数</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Leave empty for 20,000, or 4,000 if the run's method or variables are slow to solve.</source>
   <translation>留空则取 20,000；若该次运行的方法或变量求解较慢，则取 4,000。</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Table of scenarios</source>
   <translation>情景表</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>A row of results for each scenario.</source>
   <translation>每个情景一行结果。</translation>
  </message>
  <message>
   <location filename="../algorithms/sensitivity.py" />
   <source>Inputs by their effect, greatest first: {names}.</source>
   <translation>各输入按影响从大到小排列：{names}。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Give g: divide %g by 100, m/s² by 9.81, and cm/s² by 981.</source>
   <translation>请以 g 为单位：%g 除以 100，m/s² 除以 9.81，cm/s² 除以 981。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Check the field, and whether its unit is g or %g.</source>
   <translation>请检查该字段，以及其单位是 g 还是 %g。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>the standard deviation of ln PGA</source>
   <translation>ln PGA 的标准差</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Peak ground acceleration, PGA (g)</source>
   <translation>峰值地面加速度 PGA (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>One value for the whole map. Or give a raster, polygons or a ShakeMap.</source>
   <translation>整幅地图取同一值。也可改为提供栅格、多边形或 ShakeMap。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>PGA raster (g)</source>
   <translation>PGA 栅格 (g)</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>In any coordinate system and cell size.</source>
   <translation>坐标参照系和像元大小不限。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>PGA polygons</source>
   <translation>PGA 多边形</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Such as pga.shp of a ShakeMap. Where polygons overlap, the highest PGA counts.</source>
   <translation>如 ShakeMap 的 pga.shp。多边形重叠处取最大的 PGA。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>PGA field</source>
   <translation>PGA 字段</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Leave it empty for a field named PARAMVALUE, as in a ShakeMap, or PGA.</source>
   <translation>若字段名为 PARAMVALUE（如 ShakeMap 中）或 PGA，可留空。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Unit of the PGA field</source>
   <translation>PGA 字段的单位</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>For polygons only.</source>
   <translation>仅用于多边形。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>USGS ShakeMap grid</source>
   <translation>USGS ShakeMap 网格</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>grid.xml, zipped or not. Its uncertainty is used too, if it holds one.</source>
   <translation>grid.xml，压缩与否均可。若其中含有不确定性数据，也会一并使用。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Accelerogram</source>
   <translation>加速度时程</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>A table of time (s) and acceleration, or a PEER AT2 file. It replaces the regression for displacement, and is scaled to each cell's PGA if one is given.</source>
   <translation>时间 (s) 和加速度的表格，或 PEER AT2 文件。它代替回归公式计算位移；若提供了 PGA，则按各像元的 PGA 调幅。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Standard deviation of ln PGA</source>
   <translation>ln PGA 的标准差</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Makes the PGA lognormal about its given median; ground-motion models have about 0.6. It replaces a ShakeMap's own, and 0 switches that off.</source>
   <translation>使 PGA 服从以给定值为中位数的对数正态分布；地震动模型中约为 0.6。此值代替 ShakeMap 自带的标准差，取 0 则不计该不确定性。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>USGS ShakeMap uncertainty grid</source>
   <translation>USGS ShakeMap 不确定性网格</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>uncertainty.xml, zipped or not. Newer ShakeMaps keep it apart from grid.xml.</source>
   <translation>uncertainty.xml，压缩与否均可。较新的 ShakeMap 将其与 grid.xml 分开存放。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Unit of the accelerogram</source>
   <translation>加速度时程的单位</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>Automatic takes the unit in the file's header, or else g.</source>
   <translation>“自动”采用文件头中的单位；若没有，则采用 g。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The deviation of ln PGA that was given replaced the ShakeMap's.</source>
   <translation>已用给定的 ln PGA 标准差代替 ShakeMap 中的值。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{first} and {second} describe different earthquakes.</source>
   <translation>{first} 和 {second} 描述的是不同的地震。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The uncertainty of the PGA is that of {file}.</source>
   <translation>PGA 的不确定性取自 {file}。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} holds no uncertainty, so the PGA is taken as exact. Give the ShakeMap's uncertainty.xml too.</source>
   <translation>{file} 不含不确定性数据，因此 PGA 视为确定值。请同时提供该 ShakeMap 的 uncertainty.xml。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The PGA is given by each of {files}. Keep one.</source>
   <translation>{files} 都给出了 PGA。请只保留一个。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>No shaking was given. Set the PGA, or choose a PGA raster, PGA polygons, a ShakeMap or an accelerogram.</source>
   <translation>未提供地震动。请设置 PGA，或选择 PGA 栅格、PGA 多边形、ShakeMap 或加速度时程。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The unit %g holds only for polygons. A number or a raster is in g.</source>
   <translation>单位 %g 仅适用于多边形。数值和栅格以 g 为单位。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} is of {event}.</source>
   <translation>{file} 对应的地震为 {event}。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The number given</source>
   <translation>输入的数值</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The PGA is 0, so nothing shakes. Is it meant to be unset?</source>
   <translation>PGA 为 0，因此没有地震动。是否本想将其留空？</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>The PGA is the peak of {file}: {peak:.3g} g.</source>
   <translation>PGA 取 {file} 的峰值：{peak:.3g} g。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file}: {field} holds "{text}". Choose a field of numbers.</source>
   <translation>{file}：{field} 含有“{text}”。请选择数值字段。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file}: the field {field} is empty.</source>
   <translation>{file}：字段 {field} 为空。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} cannot be laid on a DEM with no coordinate system. Assign the DEM's CRS.</source>
   <translation>无法将 {file} 叠加到没有坐标参照系的 DEM 上。请指定 DEM 的坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/shaking_inputs.py" />
   <source>{file} does not overlap the DEM. It covers longitude {west:.2f} to {east:.2f} and latitude {south:.2f} to {north:.2f}; the DEM is at {x:.2f}, {y:.2f}. Check the earthquake, and the DEM's coordinate system.</source>
   <translation>{file} 与 DEM 不重叠。它覆盖经度 {west:.2f} 至 {east:.2f}、纬度 {south:.2f} 至 {north:.2f}，而 DEM 位于 {x:.2f}, {y:.2f}。请检查所选地震和 DEM 的坐标参照系。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Soil depth (m)</source>
   <translation>土层厚度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Vertical depth, to give to a susceptibility map as its soil depth raster.</source>
   <translation>竖直厚度，可用作易发性制图的土层厚度栅格。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Soil depth</source>
   <translation>土层厚度</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Spreads soil depth between the least and the greatest that you have seen in the field.

In the Z-model the soil thins from the lowest ground to the highest. In the S-model and the exponential model it thins from the gentlest slope to the steepest.

These are rough rules: check the map against pits or road cuts.</source>
   <translation>在野外所见的最小和最大厚度之间，推算土层厚度的空间分布。

在 Z 模型中，土层从最低处向最高处变薄。在 S 模型和指数模型中，土层从最缓处向最陡处变薄。

这些只是粗略的规律：请用探坑或道路切坡核对所得地图。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>For the slope models. Leave empty to take it from the DEM.</source>
   <translation>用于基于坡度的模型。留空则由 DEM 求得。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Model</source>
   <translation>模型</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>What the depth follows.</source>
   <translation>厚度随何种因素变化。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Z-model: linear in elevation</source>
   <translation>Z 模型：随高程线性变化</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>S-model: linear in the tangent of slope</source>
   <translation>S 模型：随坡度正切线性变化</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Exponential in slope</source>
   <translation>随坡度指数变化</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Least soil depth (m)</source>
   <translation>最小土层厚度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>On the highest or the steepest ground.</source>
   <translation>位于最高或最陡处。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Greatest soil depth (m)</source>
   <translation>最大土层厚度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>On the lowest or the gentlest ground.</source>
   <translation>位于最低或最缓处。</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Slope of the deepest soil (°)</source>
   <translation>土层最厚处的坡度 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>Slope of the thinnest soil (°)</source>
   <translation>土层最薄处的坡度 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/soildepth.py" />
   <source>The slope of the deepest soil, {low:.1f}°, must be below that of the thinnest, {high:.1f}°.</source>
   <translation>土层最厚处的坡度 {low:.1f}° 必须小于最薄处的坡度 {high:.1f}°。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>the rain factor</source>
   <translation>降雨系数</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>Give a multiplier of the table's rain, about 1, not a depth or a percentage.</source>
   <translation>请提供降雨表雨量的倍数（约为 1），而非雨量或百分数。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>The soil depth raster was used, and the Z-model was ignored.</source>
   <translation>已使用土层厚度栅格，Z 模型被忽略。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>The Z-model needs both the least and the greatest soil depth. Give both or neither.</source>
   <translation>Z 模型需要最小和最大土层厚度。请同时提供，或都不提供。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>With a random Ks, FORM and FOSM are rough, because infiltration stops growing once Ks passes the rain's intensity. For zoning, use corrected FORM or sampling.</source>
   <translation>Ks 为随机变量时，FORM 和 FOSM 较为粗略，因为 Ks 超过雨强后入渗量便不再增加。用于区划时，请使用修正 FORM 或抽样法。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_inputs.py" />
   <source>Cohesion is negative with a probability of up to {chance:.1%} in {classes}. A thin wetting front shows that as its probability of failure, even on gentle slopes. A lognormal distribution avoids it.</source>
   <translation>在 {classes} 中，黏聚力为负的概率最高达 {chance:.1%}。湿润锋很浅时，这一概率会表现为失效概率，即使在缓坡上也是如此。采用对数正态分布可避免此问题。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Wetting front depth (m)</source>
   <translation>湿润锋深度 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>The vertical depth of the front at the end of the storm, with parameters at their means.</source>
   <translation>暴雨结束时湿润锋的竖直深度，参数取均值。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Time of failure (h)</source>
   <translation>失稳时间 (h)</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>The first time of the series at which the probability is above the threshold. Cells that never pass it have no data.</source>
   <translation>序列中概率首次超过阈值的时刻。始终未超过的像元为无数据。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>One named band for each time of the series.</source>
   <translation>序列的每个时刻对应一个命名波段。</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Probability of failure through time</source>
   <translation>失效概率时间序列</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Wetting front depth through time (m)</source>
   <translation>湿润锋深度时间序列 (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Factor of safety through time</source>
   <translation>安全系数时间序列</translation>
  </message>
  <message>
   <location filename="../algorithms/storm_series.py" />
   <source>Series play in the Temporal Controller from QGIS 3.38. Here, choose a time by its band in the layer's symbology.</source>
   <translation>自 QGIS 3.38 起，序列可在时态控制器中播放。在当前版本中，请在图层的符号化设置中通过波段选择时刻。</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Filled DEM (m)</source>
   <translation>填洼后的 DEM (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The DEM with each depression filled to the level at which it spills.</source>
   <translation>将每个洼地填至其溢出高程后的 DEM。</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Slope (°)</source>
   <translation>坡度 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The slope of the DEM as it is, not filled.</source>
   <translation>原始 DEM（未填洼）的坡度。</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Aspect (°)</source>
   <translation>坡向 (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The direction that the ground faces, clockwise from north. Level ground has none.</source>
   <translation>地面的朝向，自正北顺时针量取。平地没有坡向。</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Drainage area (m²)</source>
   <translation>汇水面积 (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>The area that drains through each cell, the cell itself included.</source>
   <translation>水流经过各像元的汇水区面积，包括该像元本身。</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Slope, aspect and drainage area</source>
   <translation>坡度、坡向和汇水面积</translation>
  </message>
  <message>
   <location filename="../algorithms/terrain.py" />
   <source>Maps the terrain as the susceptibility models see it. They work these out themselves, so use this to inspect them, or to route a large DEM once for many runs.

Depressions are filled and flats are drained. Flow leaves at the edge and at no data.</source>
   <translation>绘制易发性模型所用的地形因子。模型会自行计算这些因子，因此本算法用于查看它们，或对大型 DEM 只做一次汇流计算以供多次运行使用。

洼地会被填平，平地会被赋予流向。水流从边缘和无数据处流出。</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Map a storm and score it</source>
   <translation>暴雨滑坡制图并评价</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Runs FSLAM-FORM, then scores its map against a landslide inventory.</source>
   <translation>运行 FSLAM-FORM，然后根据滑坡编录评价其地图。</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Map an earthquake and score it</source>
   <translation>地震滑坡制图并评价</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Runs the Newmark model, then scores its map against a landslide inventory.</source>
   <translation>运行 Newmark 模型，然后根据滑坡编录评价其地图。</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Learn from one storm and forecast another</source>
   <translation>由一场暴雨更新并预测另一场</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Runs FSLAM-FORM for a past storm, updates the soil from the slopes that failed in it, and maps a second storm on that soil.</source>
   <translation>针对过去的一场暴雨运行 FSLAM-FORM，根据其中失稳的斜坡更新土体参数，再用更新后的土体参数对第二场暴雨制图。</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Rain of the storm to forecast (mm)</source>
   <translation>待预测暴雨的雨量 (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/workflows.py" />
   <source>Workflows</source>
   <translation>工作流</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>There is no stable ground to compare the landslides with. With a label field, label some features 0, or leave the field empty.</source>
   <translation>没有可与滑坡对比的稳定区域。若使用标签字段，请将部分要素标为 0，或将该字段留空。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>All landslides lie in one block of {side:,.0f} m, so none can be held out. Use smaller blocks, or an inventory that covers more ground.</source>
   <translation>所有滑坡都位于同一个边长 {side:,.0f} m 的区块内，无法留出。请使用更小的区块，或覆盖范围更大的滑坡编录。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>{table}: these classes have too few landslides (under {fewest}), so their values are unchanged: {classes}.</source>
   <translation>{table}：以下类别的滑坡过少（少于 {fewest} 个），其值保持不变：{classes}。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>{table}: these values stopped at a bound, so they may stand in for something that the model lacks: {values}.</source>
   <translation>{table}：以下值停在了界限上，可能是在补偿模型未考虑的因素：{values}。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>AUC on held-out blocks: {before:.3f} before, {after:.3f} after, {slope:.3f} for slope alone.</source>
   <translation>留出区块上的 AUC：率定前 {before:.3f}，率定后 {after:.3f}，仅用坡度 {slope:.3f}。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>No class has enough landslides to fit, so the tables are unchanged.</source>
   <translation>没有任何类别有足够的滑坡可供拟合，因此参数表保持不变。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>Calibration did not improve the ranking on held-out blocks. Prefer your own tables.</source>
   <translation>率定未改善留出区块上的排序。建议使用您自己的参数表。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>On held-out blocks, slope alone ranks the ground at least as well.</source>
   <translation>在留出区块上，仅用坡度的排序效果至少同样好。</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibration.py" />
   <source>{share:.1%} of the ground still fails without the trigger, above the limit of {limit:.1%}. Check the depths, the water and the classes that were not fitted.</source>
   <translation>仍有 {share:.1%} 的区域在无诱发因素时失稳，超过了 {limit:.1%} 的限值。请检查土层厚度、水文条件和未拟合的类别。</translation>
  </message>
  <message>
   <location filename="../core/calibration/samples.py" />
   <source>Landslides on excluded classes or missing inputs were left out: {count:,}.</source>
   <translation>已略去位于排除类别或缺少输入处的滑坡：{count:,} 个。</translation>
  </message>
  <message>
   <location filename="../core/calibration/samples.py" />
   <source>No landslide lies on a cell that has a result. Check that the inventory covers the run's area, and that its coordinate system and labels are right.</source>
   <translation>没有滑坡位于有结果的像元上。请检查滑坡编录是否覆盖该次运行的区域，其坐标参照系和标签是否正确。</translation>
  </message>
  <message>
   <location filename="../core/calibration/sensitivity.py" />
   <source>{label}: "{text}" must be numbers from {low:g} to {high:g}, with a point for decimals and commas between them.</source>
   <translation>{label}：“{text}”必须是 {low:g} 至 {high:g} 的数字，小数点用“.”，数字之间用英文逗号分隔。</translation>
  </message>
  <message>
   <location filename="../core/calibration/sensitivity.py" />
   <source>Cs and phi are not both random, so their correlation has no effect.</source>
   <translation>Cs 和 phi 并非都是随机变量，因此其相关系数不起作用。</translation>
  </message>
  <message>
   <location filename="../core/calibration/sensitivity.py" />
   <source>A correlation of {rho:g} was skipped: it cannot go with the run's other correlations.</source>
   <translation>已跳过相关系数 {rho:g}：它与该次运行的其他相关系数不相容。</translation>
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
   <translation>山坡的长度、宽度和厚度必须大于 0。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>POROSITY is {value:g}, but must lie between 0 and 1. For 7.5%, write 0.075.</source>
   <translation>POROSITY 为 {value:g}，但必须介于 0 和 1 之间。7.5% 应写作 0.075。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>BED_ANGLE must be at least 0 and below 90°.</source>
   <translation>BED_ANGLE 必须不小于 0 且小于 90°。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>With a shape factor of {shape:g} per metre, the width changes over 1,000-fold along the hillslope. Use ln(ridge width / river width) / length.</source>
   <translation>形状系数为每米 {shape:g} 时，宽度沿山坡的变化超过 1,000 倍。请取 ln(山脊处宽度 / 河流处宽度) / 长度。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>WIDTHS needs two or more widths above 0, such as 1600, 900, 500. WIDTH_DISTANCES, if given, needs a different distance for each.</source>
   <translation>WIDTHS 需要两个或更多大于 0 的宽度，如 1600, 900, 500。若提供 WIDTH_DISTANCES，则每个宽度须对应不同的距离。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/hillslope.py" />
   <source>The hillslope is {length:g} m long, but the section ends {distance:.1f} m from the river. Give the whole length from the river to the ridge.</source>
   <translation>山坡长 {length:g} m，但剖面末端距河流 {distance:.1f} m。请提供从河流到山脊的全长。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/montecarlo.py" />
   <source>{name}_MIN is {low:g} and {name}_MAX is {high:g}. A lognormal range needs a minimum above 0 and a maximum that is not below it.</source>
   <translation>{name}_MIN 为 {low:g}，{name}_MAX 为 {high:g}。对数正态分布的范围要求最小值大于 0，且最大值不小于最小值。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/rain.py" />
   <source>{file} holds under two days of rain. Give years of daily rain.</source>
   <translation>{file} 的降雨记录不足两天。请提供多年的逐日雨量。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/rain.py" />
   <source>{file} has steps longer than a day. Their rain was spread evenly, which lowers the peaks of the water table.</source>
   <translation>{file} 含有长于一天的时段。其雨量已平均分配，这会降低地下水位的峰值。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/search.py" />
   <source>The search found no valid slip circle. Check the ground line, the base and the pore pressure, or reduce MIN_DEPTH.</source>
   <translation>未搜索到有效的滑弧。请检查地面线、底边界和孔隙水压力，或减小 MIN_DEPTH。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: every point needs a number for x and for z.</source>
   <translation>{name}：每个点的 x 和 z 都必须是数字。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: give at least two points with different x.</source>
   <translation>{name}：请至少提供两个 x 不同的点。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: the line overhangs at point {point} (x = {x:g}, z = {z:g}). List the points in order from one end to the other, so that x never turns back.</source>
   <translation>{name}：该线在第 {point} 点 (x = {x:g}, z = {z:g}) 处倒悬。请从一端到另一端依次列出各点，使 x 不出现折返。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>{name}: the ground is level, so no circle can slide.</source>
   <translation>{name}：地面水平，因此不会有滑弧滑动。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/section.py" />
   <source>The base (BASE) is at {base:g} m, above the lowest ground at {lowest:g} m. It is an elevation, not a depth: lower it, or leave it empty.</source>
   <translation>底边界 (BASE) 位于 {base:g} m，高于地面最低点 {lowest:g} m。它是高程而非深度：请降低该值，或将其留空。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/seepage.py" />
   <source>The seepage did not converge. Change MESH_LAYERS, or smooth the ground line.</source>
   <translation>渗流计算未收敛。请更改 MESH_LAYERS，或平滑地面线。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/seepage.py" />
   <source>{name} is {head:g} m, above the ground at that end of the section ({ground:g} m). Lower it to the ground or below.</source>
   <translation>{name} 为 {head:g} m，高于剖面该端的地面 ({ground:g} m)。请将其降至地面或以下。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/seepage.py" />
   <source>{name} is {head:g} m, below the base ({base:g} m). It is an elevation, not a depth: raise it, or lower the base.</source>
   <translation>{name} 为 {head:g} m，低于底边界 ({base:g} m)。它是高程而非深度：请提高该值，或降低底边界。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/slices.py" />
   <source>CIRCLE is not a valid slip circle. Its lower half must enter and leave the ground within the section, and stay above the base.</source>
   <translation>CIRCLE 不是有效的滑弧。其下半圆必须在剖面范围内进入并穿出地面，且始终位于底边界之上。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>No interslice forces balance the critical circle, as is common where the crest is in tension. Its factor of safety is from moment equilibrium (Bishop).</source>
   <translation>没有能使临界滑弧达到平衡的条间力，这在坡顶受拉时很常见。其安全系数由力矩平衡 (Bishop) 求得。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The {method} method finds no admissible equilibrium on this circle. Choose another circle, or leave CIRCLE empty to search.</source>
   <translation>{method} 法在此滑弧上找不到容许的平衡解。请另选滑弧，或将 CIRCLE 留空以进行搜索。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The {method} cross-check has no solution.</source>
   <translation>{method} 法校核无解。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The {method} method gives a lower factor of safety: {other:.3f} against {safety:.3f}. To use the lower one, change SLICE_METHOD.</source>
   <translation>{method} 法给出的安全系数更低：{other:.3f}，而当前为 {safety:.3f}。若要采用较低值，请更改 SLICE_METHOD。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The critical circle reaches an end of the section. A longer section may give a lower factor of safety.</source>
   <translation>临界滑弧到达了剖面的一端。加长剖面可能得到更低的安全系数。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The critical circle touches the base at {base:g} m. If there is no firm layer there, lower BASE.</source>
   <translation>临界滑弧触及位于 {base:g} m 的底边界。若该处没有坚硬地层，请降低 BASE。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/stability.py" />
   <source>The critical slip is only {depth:.2f} m deep. To look for deeper ones, raise MIN_DEPTH.</source>
   <translation>临界滑面深度仅为 {depth:.2f} m。若要搜索更深的滑面，请增大 MIN_DEPTH。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Unit weight (kN/m³)</source>
   <translation>重度 (kN/m³)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Cohesion (kPa)</source>
   <translation>黏聚力 (kPa)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Friction angle (°)</source>
   <translation>内摩擦角 (°)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Intact strength σci (MPa)</source>
   <translation>完整岩石强度 σci (MPa)</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Geological Strength Index</source>
   <translation>地质强度指标</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Intact rock constant mi</source>
   <translation>完整岩石常数 mi</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Disturbance factor D</source>
   <translation>扰动系数 D</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>{name} is {value:g}, but must lie between {low:g} and {high:g}. Check its unit.</source>
   <translation>{name} 为 {value:g}，但必须介于 {low:g} 和 {high:g} 之间。请检查其单位。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/strength.py" />
   <source>Cohesion and friction are both 0. Give the soil some strength.</source>
   <translation>黏聚力和内摩擦角均为 0。请为土体给定强度。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>A bed that rises at {angle:g}° from the river reaches {level:.1f} m at the section's upper end, where the ground is at {ground:.1f} m. Reduce BED_ANGLE or RIVER_LEVEL.</source>
   <translation>自河流处以 {angle:g}° 抬升的隔水底板在剖面高端达到 {level:.1f} m，而该处地面高程为 {ground:.1f} m。请减小 BED_ANGLE 或 RIVER_LEVEL。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>RECHARGE_FRACTION must lie between 0 and 1. For 40%, write 0.4.</source>
   <translation>RECHARGE_FRACTION 必须介于 0 和 1 之间。40% 应写作 0.4。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>CONDUCTIVITY_MAX is {value:g} m/s, more than open gravel. Give it in m/s: 1 m a day is 1.16e-5 m/s.</source>
   <translation>CONDUCTIVITY_MAX 为 {value:g} m/s，比无充填的砾石还大。请以 m/s 为单位：每天 1 m 即 1.16e-5 m/s。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>With {days} days of rain, CONDUCTIVITY_SAMPLES can be at most {most}. Reduce it.</source>
   <translation>降雨记录为 {days} 天时，CONDUCTIVITY_SAMPLES 最多为 {most}。请减小该值。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>The rain record has {days} days and is repeated as if it were the whole climate. For a yearly frequency, give whole years of rain.</source>
   <translation>降雨记录有 {days} 天，将被重复使用，视同代表整个气候。若要得到年频率，请提供整年的降雨。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>No strength property has a range, so the strength is taken as certain. Give a minimum and a maximum for the uncertain ones.</source>
   <translation>没有强度参数给定了范围，因此强度视为确定值。请为不确定的参数给出最小值和最大值。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>For the lowest 5% of conductivities the aquifer is full on {share:.0%} of days. If the slope shows no such seepage, reduce RECHARGE_FRACTION or raise CONDUCTIVITY_MIN.</source>
   <translation>对于最低的 5% 的渗透系数，含水层在 {share:.0%} 的天数里处于蓄满状态。若边坡未见这样的渗水，请减小 RECHARGE_FRACTION 或增大 CONDUCTIVITY_MIN。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>The water table has not settled: it ends the record {drift:.1f} m from where it began. Raise SPIN_UP_YEARS.</source>
   <translation>地下水位尚未稳定：记录结束时与开始时相差 {drift:.1f} m。请增大 SPIN_UP_YEARS。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>No sample failed. Rarer failures need more samples or a longer rain record to show.</source>
   <translation>没有样本失稳。更罕见的失稳需要更多样本或更长的降雨记录才能检出。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>{share:.0%} of the strengths fail even at the lowest head, and so fail again after every repair. If the cutting stands when dry, the strength is too low.</source>
   <translation>{share:.0%} 的强度样本在最低水头下也会失稳，因此每次修复后都会再次失稳。若挖方边坡在干燥时是稳定的，则强度取值过低。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/study.py" />
   <source>Interpolated factors of safety are up to {error:.1%} from direct solutions. Narrow the strength ranges, or vary fewer properties.</source>
   <translation>插值得到的安全系数与直接求解结果最多相差 {error:.1%}。请缩小强度范围，或减少变化的参数。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>The line of {file} leaves the DEM. Shorten it, or check its coordinate system.</source>
   <translation>{file} 的线超出了 DEM。请缩短该线，或检查其坐标参照系。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>The line spans only {count:.1f} cells, so the DEM smooths away steep faces and overstates their safety. Use a finer DEM or a surveyed profile.</source>
   <translation>该线只跨越 {count:.1f} 个像元，因此 DEM 会平滑掉陡坡面并高估其安全性。请使用更精细的 DEM 或实测地面线。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>The line bends. It was unfolded into one straight section.</source>
   <translation>该线有转折，已展开为一条直线剖面。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/transect.py" />
   <source>{dem} has no data {distance:.0f} m along the line of {file}. Move the line, or fill the gap.</source>
   <translation>{dem} 在沿 {file} 的线 {distance:.0f} m 处无数据。请移动该线，或填补空缺。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/water.py" />
   <source>RU is {value:g}, but must be at least 0 and below 1.</source>
   <translation>RU 为 {value:g}，但必须不小于 0 且小于 1。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/water.py" />
   <source>{name}: the water line must span the section, from x = {left:g} to {right:g} m. Extend it to both ends.</source>
   <translation>{name}：水位线必须贯穿整个剖面，即从 x = {left:g} 至 {right:g} m。请将其延伸到两端。</translation>
  </message>
  <message>
   <location filename="../core/cutslope/water.py" />
   <source>{name}: the water line is {height:.2f} m above the ground at x = {x:g} m. Ponded water is not modelled: lower the line to the ground.</source>
   <translation>{name}：水位线在 x = {x:g} m 处高出地面 {height:.2f} m。模型不考虑地表积水：请将水位线降至地面。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>There are no more stable cells than the sample asks for. All were used.</source>
   <translation>稳定像元数不多于所要求的抽样数，已全部使用。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>Features scored: {scored:,} of {total:,}. Outside the map: {outside:,}. Outside the study area: {masked:,}. On no data: {blank:,}.</source>
   <translation>参与评价的要素：{total:,} 个中的 {scored:,} 个。地图之外：{outside:,} 个。研究区之外：{masked:,} 个。位于无数据处：{blank:,} 个。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>Landslide cells scored: {scored:,} of {total:,}. Outside the study area: {masked:,}. On no data: {blank:,}.</source>
   <translation>参与评价的滑坡像元：{total:,} 个中的 {scored:,} 个。研究区之外：{masked:,} 个。位于无数据处：{blank:,} 个。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>A displacement map has no data where the slope is unstable without shaking, so the landslides there were left out. To count them, score the displacement classes.</source>
   <translation>位移图在斜坡无地震动即不稳定之处为无数据，因此这些位置的滑坡已被略去。若要计入，请评价位移等级图。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>{map} has no data where the ground never fails or fails with no rain, so those cells were left out. To score all the ground, use a map of probability.</source>
   <translation>{map} 在永不失稳或无降雨即失稳的区域没有数据，因此这些像元未参与评分。如需对全部区域评分，请使用概率图。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>Cells of {map} that were left out because another map or the DEM has no value there: {count:,}.</source>
   <translation>{map} 中因其他地图或 DEM 在该处没有值而略去的像元：{count:,} 个。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>The landslides or the stable cells lie in too few places for a confidence interval.</source>
   <translation>滑坡或稳定像元分布的地点过少，无法给出置信区间。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>{map} scores worse than chance. Check its direction: in a factor of safety, lower is worse.</source>
   <translation>{map} 的评价结果比随机猜测还差。请检查其方向：对于安全系数，值越小越危险。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/evaluate.py" />
   <source>The AUC of {map} is known only to within {error:.1g}.</source>
   <translation>{map} 的 AUC 只能精确到 {error:.1g} 以内。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/measures.py" />
   <source>No landslide lies on a cell that has a value. Check that the inventory covers the map and the study area, and that its coordinate system and labels are right.</source>
   <translation>没有滑坡位于有值的像元上。请检查滑坡编录是否覆盖地图和研究区，其坐标参照系和标签是否正确。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/measures.py" />
   <source>No stable cell is left to compare the landslides with. Use a smaller buffer or a larger study area. With a label field, label some features 0, or leave the field empty.</source>
   <translation>没有剩余的稳定像元可与滑坡对比。请减小缓冲距离或扩大研究区。若使用标签字段，请将部分要素标为 0，或将该字段留空。</translation>
  </message>
  <message>
   <location filename="../core/evaluation/scale.py" />
   <source>about the median of the map</source>
   <translation>约为地图的中位数</translation>
  </message>
  <message>
   <location filename="../core/evaluation/scale.py" />
   <source>{low} to {high}</source>
   <translation>{low} 至 {high}</translation>
  </message>
  <message>
   <location filename="../core/evaluation/scale.py" />
   <source>All</source>
   <translation>全部</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Solved</source>
   <translation>已求解</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Flat, so stable</source>
   <translation>平地，视为稳定</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Excluded class</source>
   <translation>排除类别</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Missing input</source>
   <translation>缺少输入</translation>
  </message>
  <message>
   <location filename="../core/models/analysis.py" />
   <source>Solved by fallback (sampling)</source>
   <translation>由备用方法（抽样）求解</translation>
  </message>
  <message>
   <location filename="../core/models/critical_rain.py" />
   <source>Fails with no rain</source>
   <translation>无雨即失稳</translation>
  </message>
  <message>
   <location filename="../core/models/critical_rain.py" />
   <source>Never reaches the probability</source>
   <translation>始终达不到该概率</translation>
  </message>
  <message>
   <location filename="../core/models/critical_rain.py" />
   <source>Jumps past the probability</source>
   <translation>跃过该概率</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>{place}: there is no curve number. Give the land use CN, or give it CN_A to CN_D and give the soil its hydrologic group (HSG).</source>
   <translation>{place}：没有径流曲线数。请为土地利用给出 CN，或给出 CN_A 至 CN_D 并为土体给出水文土壤组 (HSG)。</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>{place}: this model needs {name} ({meaning}). Add it to the table.</source>
   <translation>{place}：此模型需要 {name}（{meaning}）。请将其添加到参数表中。</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>Both tables give {name}; the land use's is used.</source>
   <translation>两个参数表都给出了 {name}，已采用土地利用参数表中的值。</translation>
  </message>
  <message>
   <location filename="../core/models/ground.py" />
   <source>{table}, row {row} ({unit})</source>
   <translation>{table}，第 {row} 行（{unit}）</translation>
  </message>
  <message>
   <location filename="../core/models/prlstim.py" />
   <source>{place}: Sf is {final:g}, but must be above S0, which is {initial:g}. Rain raises the saturation from S0 to Sf.</source>
   <translation>{place}：Sf 为 {final:g}，但必须大于 S0（{initial:g}）。降雨使饱和度从 S0 升至 Sf。</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>{file} holds no rain, so every cell is stable.</source>
   <translation>{file} 中没有降雨，因此所有像元均稳定。</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>{file} lasts {days:.1f} days, which is longer than a storm. This model has no drainage, so it overstates the wetting. Cut the series to one storm.</source>
   <translation>{file} 历时 {days:.1f} 天，长于一场暴雨。此模型不考虑排水，因此会高估湿润程度。请将序列截取为单场暴雨。</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>Times: "{word}" is not a number of hours from 0 to {end:g}, the length of {file}. Write hours since its start, as in 3, 6, 7.5.</source>
   <translation>时刻：“{word}”不是 0 至 {end:g}（{file} 的历时）之间的小时数。请填写自开始起的小时数，如 3, 6, 7.5。</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>Times are out of order: {later:g} follows {earlier:g}. List each once, in rising order, with a point for decimals.</source>
   <translation>时刻顺序有误：{later:g} 排在 {earlier:g} 之后。请按升序列出，每个只列一次，小数点用“.”。</translation>
  </message>
  <message>
   <location filename="../core/models/storm.py" />
   <source>Results are given every {stride} steps of {file}. List the times to choose others.</source>
   <translation>按 {file} 的每 {stride} 个时段给出一次结果。若要选择其他时刻，请列出这些时刻。</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Very low</source>
   <translation>极低</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Low</source>
   <translation>低</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Moderate</source>
   <translation>中</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>High</source>
   <translation>高</translation>
  </message>
  <message>
   <location filename="../core/models/susceptibility.py" />
   <source>Very high</source>
   <translation>极高</translation>
  </message>
  <message>
   <location filename="../core/monitor.py" />
   <source>Cancelled. No output was written.</source>
   <translation>已取消。未写出任何输出。</translation>
  </message>
  <message>
   <location filename="../core/reliability/distributions.py" />
   <source>the minimum must not be above the maximum</source>
   <translation>最小值不得大于最大值</translation>
  </message>
  <message>
   <location filename="../core/reliability/distributions.py" />
   <source>the standard deviation must not be negative</source>
   <translation>标准差不得为负</translation>
  </message>
  <message>
   <location filename="../core/reliability/distributions.py" />
   <source>a lognormal variable needs a mean above 0</source>
   <translation>对数正态变量的均值必须大于 0</translation>
  </message>
  <message>
   <location filename="../core/reliability/problem.py" />
   <source>The correlation matrix of {names} is not positive definite: no soil can have these correlations together. Move them closer to 0.</source>
   <translation>{names} 的相关系数矩阵不是正定的：任何土体都不可能同时具有这些相关系数。请使其更接近 0。</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>the values must be in the order minimum, mode, maximum</source>
   <translation>各值必须按最小值、众数、最大值的顺序排列</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>an exponential variable needs a mean above 0</source>
   <translation>指数分布变量的均值必须大于 0</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>the shape and the scale must be above 0</source>
   <translation>形状参数和尺度参数必须大于 0</translation>
  </message>
  <message>
   <location filename="../core/reliability/tabulated.py" />
   <source>α and β must be above 0</source>
   <translation>α 和 β 必须大于 0</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Before</source>
   <translation>率定前</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>After</source>
   <translation>率定后</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Accuracy on held-out blocks</source>
   <translation>留出区块上的精度</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Blocks of {side:,.0f} m were dealt into {folds} folds. Each fold was scored by the run's own method, with tables fitted to the other folds. The sample has {failed:,} landslide cells and {stable:,} stable ones.</source>
   <translation>边长 {side:,.0f} m 的区块被分为 {folds} 折。每一折都用该次运行自身的方法评价，所用参数表由其余各折拟合得到。样本中有 {failed:,} 个滑坡像元和 {stable:,} 个稳定像元。</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>All folds</source>
   <translation>所有折</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Fold {number}</source>
   <translation>第 {number} 折</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Landslides</source>
   <translation>滑坡</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Left: ROC curves of the held-out cells. Right: the sampled cells, coloured by fold.</source>
   <translation>左：留出像元的 ROC 曲线。右：抽取的像元，按折着色。</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Level of the probabilities</source>
   <translation>概率的总体水平</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>A good ranking can hide probabilities that are all too high or too low. Ground counts as failing above a probability of {failing:g}; the fit aims to keep it under {limit:.1%} without the trigger.</source>
   <translation>良好的排序可能掩盖概率整体偏高或偏低的问题。概率大于 {failing:g} 的区域视为失稳；拟合的目标是使无诱发因素时的失稳区域低于 {limit:.1%}。</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Failing without the trigger (%)</source>
   <translation>无诱发因素时失稳 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Failing in this run (%)</source>
   <translation>本次运行中失稳 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Mean probability (%)</source>
   <translation>平均概率 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Whole map</source>
   <translation>整幅地图</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Held-out cells (%)</source>
   <translation>留出像元 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Landslides, before</source>
   <translation>滑坡，率定前</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Landslides, after</source>
   <translation>滑坡，率定后</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Stable, before</source>
   <translation>稳定，率定前</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Stable, after</source>
   <translation>稳定，率定后</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Calibrated tables</source>
   <translation>率定后的参数表</translation>
  </message>
  <message>
   <location filename="../core/report/calibration.py" />
   <source>Means before and after a fit to all blocks. Each spread changes in proportion to its mean. These are values that make this model match this inventory, not measurements.</source>
   <translation>用全部区块拟合前后的均值。各参数的离散程度随其均值按比例变化。这些是使此模型与此滑坡编录相符的取值，并非实测值。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Results</source>
   <translation>结果</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Result</source>
   <translation>结果项</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Through time</source>
   <translation>随时间的变化</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Daily rain, the water table at the section's upper end, and the share of all strengths and conductivities with FS below 1.</source>
   <translation>逐日雨量、剖面高端的地下水位，以及所有强度与渗透系数组合中 FS 小于 1 的比例。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>The section with its likely strength, under the highest median head, {head:.1f} m.</source>
   <translation>最可能强度、水头取中位数的最高值 {head:.1f} m 时的情形。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>FS of the sampled strengths under each head: 1st, 25th, 50th, 75th, 99th percentile.</source>
   <translation>各水头下强度样本的 FS：第 1、25、50、75、99 百分位数。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>What fails</source>
   <translation>哪些样本失稳</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Mean failures a year in groups of samples, by conductivity and by strength.</source>
   <translation>按渗透系数和强度分组的样本的年均失稳次数。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Remediation time</source>
   <translation>修复时间</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>After a failure, no other is counted until the cutting has been reinstated.</source>
   <translation>一次失稳后，在挖方边坡修复之前不再计入其他失稳。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Remediation (days)</source>
   <translation>修复时间（天）</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Annual probability</source>
   <translation>年概率</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Numerical checks</source>
   <translation>数值检验</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Check</source>
   <translation>检验项</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Failures in the record's {years:.1f} years</source>
   <translation>记录期 {years:.1f} 年内的失稳次数</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Highest daily probability of failure</source>
   <translation>最高日失效概率</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Strengths × heads × conductivities</source>
   <translation>强度 × 水头 × 渗透系数</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Strengths solved directly</source>
   <translation>直接求解的强度样本数</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Largest error of interpolated FS at the check points</source>
   <translation>检验点处插值 FS 的最大误差</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Conductivities simulated directly</source>
   <translation>直接模拟的渗透系数个数</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Error of interpolated heads, root mean square (m)</source>
   <translation>插值水头的均方根误差 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Share of the recharge not accounted for</source>
   <translation>水量平衡未闭合部分占补给量的比例</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Sensitivity</source>
   <translation>敏感性</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>FS of the dry section, with one property changed at a time.</source>
   <translation>每次改变一个参数时，干燥剖面的 FS。</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Property</source>
   <translation>参数</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Minimum, likely, maximum</source>
   <translation>最小值、最可能值、最大值</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>FS</source>
   <translation>FS</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Standard deviation</source>
   <translation>标准差</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Sampled</source>
   <translation>参与抽样</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Yes</source>
   <translation>是</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>No</source>
   <translation>否</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Rain (mm/d)</source>
   <translation>雨量 (mm/d)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>5 to 95%</source>
   <translation>5 至 95%</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Median</source>
   <translation>中位数</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Ground</source>
   <translation>地面</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Impermeable bed</source>
   <translation>隔水底板</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Head (m)</source>
   <translation>水头 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Conditional probability of failure</source>
   <translation>条件失效概率</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Time (years)</source>
   <translation>时间（年）</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>Conductivity (10⁻⁶ m/s)</source>
   <translation>渗透系数 (10⁻⁶ m/s)</translation>
  </message>
  <message>
   <location filename="../core/report/cutslope.py" />
   <source>This run</source>
   <translation>本次运行</translation>
  </message>
  <message>
   <location filename="../core/report/figures.py" />
   <source>Reports need the Python package matplotlib. Install it (OSGeo4W Setup or apt: python3-matplotlib), or run without the report.</source>
   <translation>生成报告需要 Python 包 matplotlib。请安装该包（OSGeo4W Setup 或 apt：python3-matplotlib），或运行时不生成报告。</translation>
  </message>
  <message>
   <location filename="../core/report/maps.py" />
   <source>No result</source>
   <translation>无结果</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Newmark displacement</source>
   <translation>Newmark 位移</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The probability above is that of any sliding at all: that the PGA passes the critical acceleration. A slope that slides a few centimetres often stands afterwards.</source>
   <translation>上述概率是发生任何滑动的概率，即 PGA 超过临界加速度的概率。只滑动几厘米的斜坡此后往往仍能保持稳定。</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement</source>
   <translation>位移</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement with every parameter at its mean and the PGA at its median.</source>
   <translation>所有参数取均值、PGA 取中位数时的位移。</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Of which statically unstable</source>
   <translation>其中静力不稳定</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Class</source>
   <translation>等级</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Probability of moving more than {threshold:g} cm, or of being statically unstable.</source>
   <translation>位移超过 {threshold:g} cm 或静力不稳定的概率。</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Shaking</source>
   <translation>地震动</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The PGA is {pga:.3g} g over the whole map.</source>
   <translation>整幅地图的 PGA 均为 {pga:.3g} g。</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The PGA is {low:.3g} to {high:.3g} g on the map.</source>
   <translation>地图上的 PGA 为 {low:.3g} 至 {high:.3g} g。</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement (cm)</source>
   <translation>位移 (cm)</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Displacement against critical acceleration at the map's highest PGA, {pga:.3g} g. The colours on the axis are the classes.</source>
   <translation>在地图的最大 PGA（{pga:.3g} g）下，位移与临界加速度的关系。坐标轴上的颜色表示等级。</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Mapped</source>
   <translation>制图所用</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Regression: median</source>
   <translation>回归：中位数</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Regression: ± 1 standard deviation</source>
   <translation>回归：± 1 倍标准差</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Time (s)</source>
   <translation>时间 (s)</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>Acceleration (g)</source>
   <translation>加速度 (g)</translation>
  </message>
  <message>
   <location filename="../core/report/newmark.py" />
   <source>The record at the map's highest PGA, {pga:.3g} g.</source>
   <translation>调幅至地图最大 PGA（{pga:.3g} g）的记录。</translation>
  </message>
  <message>
   <location filename="../core/report/page.py" />
   <source>Warnings</source>
   <translation>警告</translation>
  </message>
  <message>
   <location filename="../core/report/page.py" />
   <source>Notes</source>
   <translation>说明</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>slope alone</source>
   <translation>仅用坡度的结果</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{main} scores higher than {other}.</source>
   <translation>{main} 的得分高于 {other}。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{main} scores lower than {other}.</source>
   <translation>{main} 的得分低于 {other}。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>This inventory cannot tell {main} from {other}.</source>
   <translation>此滑坡编录无法区分 {main} 与 {other} 的优劣。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Area under the ROC curve</source>
   <translation>ROC 曲线下面积</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{map} has an AUC of {auc:.3f}: the chance that it ranks a landslide cell as worse than a stable one. 0.5 is a guess, and 1 is perfect.</source>
   <translation>{map} 的 AUC 为 {auc:.3f}，即它将滑坡像元判为比稳定像元更危险的概率。0.5 相当于随机猜测，1 表示完美。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>95% interval</source>
   <translation>95% 区间</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Lead of {map}</source>
   <translation>{map} 的领先幅度</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>(a) ROC curves, with a dot at each map's threshold. (b) Success-rate curves: the landslides found as the area is taken from worst to safest. The legends give the area under each curve.</source>
   <translation>(a) ROC 曲线，圆点表示各地图的阈值。(b) 成功率曲线：按从最危险到最安全的顺序累计面积时所包含的滑坡。图例给出各曲线下的面积。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The intervals come from {replicates:,} resamplings of {blocks:,} square blocks with a side of {side:,.0f} m, of which {failed:,} hold landslides.</source>
   <translation>区间由 {blocks:,} 个边长 {side:,.0f} m 的正方形区块经 {replicates:,} 次重抽样得到，其中 {failed:,} 个区块含有滑坡。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Each AUC is within {error:.1e} of the rank statistic.</source>
   <translation>各 AUC 与秩统计量之差均在 {error:.1e} 以内。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>What was scored</source>
   <translation>评价对象</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Stable features</source>
   <translation>稳定要素</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Landslide cells</source>
   <translation>滑坡像元</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Inventory</source>
   <translation>滑坡编录</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Outside the map</source>
   <translation>地图之外</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Outside the study area</source>
   <translation>研究区之外</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>On no data</source>
   <translation>位于无数据处</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Scored</source>
   <translation>参与评价</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The scores count {landslides:,} landslide cells and {stable:,} stable cells, in {area} km².</source>
   <translation>评价计入了 {area} km² 内的 {landslides:,} 个滑坡像元和 {stable:,} 个稳定像元。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The classes of {map}. The dots are landslide cells, at most {count:,} of them.</source>
   <translation>{map} 的各等级。圆点为滑坡像元，最多显示 {count:,} 个。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>At a threshold</source>
   <translation>按阈值评价</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Failure is predicted at</source>
   <translation>预测失稳的条件</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>True positive rate (recall, POD)</source>
   <translation>真阳性率（召回率，POD）</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>At the threshold</source>
   <translation>在该阈值下</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>{map}: {rule} ({origin}).</source>
   <translation>{map}：{rule}（{origin}）。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>At the best threshold</source>
   <translation>在最佳阈值下</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The best threshold has the highest balanced accuracy. It is fitted to this inventory, so expect less of it elsewhere. Accuracy, precision and F1 depend on how many stable cells are counted.</source>
   <translation>最佳阈值是平衡准确率最高的阈值。它是针对此滑坡编录拟合的，用于别处时效果可能较差。准确率、精确率和 F1 取决于计入的稳定像元数。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The measures of {map} against the threshold.</source>
   <translation>{map} 的各评价指标随阈值的变化。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>By class</source>
   <translation>按等级评价</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The frequency ratio is a class's share of the landslides over its share of the area, and should rise from class to class. %LR is its share of the sum of the ratios. The last two rows of a table split the map at its threshold.</source>
   <translation>频率比是某等级的滑坡占比与其面积占比之比，应逐级增大。%LR 是该等级的频率比占各频率比之和的比例。表格最后两行按阈值将地图一分为二。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The classes of {map}: (a) shares of the area and of the landslides; (b) their ratio.</source>
   <translation>{map} 的各等级：(a) 面积占比和滑坡占比；(b) 两者之比。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Area (%)</source>
   <translation>面积 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Landslides (%)</source>
   <translation>滑坡 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Predicted to stand</source>
   <translation>预测稳定</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Predicted to fail</source>
   <translation>预测失稳</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Frequency ratio</source>
   <translation>频率比</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Cumulative curve of probability</source>
   <translation>概率累积曲线</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>The legend gives the area under each curve. The lower it is, the less stable the ground; it does not depend on the inventory.</source>
   <translation>图例给出各曲线下的面积。面积越小，区域越不稳定；它与滑坡编录无关。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>By terrain</source>
   <translation>按地形评价</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Landslides, predicted failures ({map} {rule}) and all ground, by (a) slope, (b) aspect and (c) elevation. Each sums to 100%.</source>
   <translation>滑坡、预测失稳区（{map} {rule}）和全区按 (a) 坡度、(b) 坡向和 (c) 高程的分布。各自总和为 100%。</translation>
  </message>
  <message>
   <location filename="../core/report/roc.py" />
   <source>Smoothed density of (a) landslides and (b) predicted failures ({map} {rule}), by aspect round the circle and slope from its centre. The colours give the share that lies in 5° of slope and 45° of aspect.</source>
   <translation>(a) 滑坡和 (b) 预测失稳区（{map} {rule}）的平滑密度，圆周方向为坡向，径向为坡度。颜色表示落在 5° 坡度和 45° 坡向区间内的比例。</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Area, worst first (%)</source>
   <translation>面积，从最危险起 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Distance to perfect</source>
   <translation>与完美点的距离</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Area</source>
   <translation>面积</translation>
  </message>
  <message>
   <location filename="../core/report/roc_figures.py" />
   <source>Area at or below it (%)</source>
   <translation>不超过该值的面积 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>N NE E SE S SW W NW</source>
   <translation>北 东北 东 东南 南 西南 西 西北</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>All ground</source>
   <translation>全区</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Predicted failures</source>
   <translation>预测失稳区</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Elevation (m)</source>
   <translation>高程 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Flat</source>
   <translation>平地</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Aspect</source>
   <translation>坡向</translation>
  </message>
  <message>
   <location filename="../core/report/roc_maps.py" />
   <source>Predicted failures (%)</source>
   <translation>预测失稳区 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>The factor of safety is {safety:.3f} ({method}, {slices} slices).</source>
   <translation>安全系数为 {safety:.3f}（{method}，{slices} 个条块）。</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>The section and its slip circle, to true scale.</source>
   <translation>剖面及其滑弧，纵横比例相同。</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Stresses on the base of each slice.</source>
   <translation>各条块底面上的应力。</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Centre x, z (m)</source>
   <translation>圆心 x, z (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Radius (m)</source>
   <translation>半径 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>From x to x (m)</source>
   <translation>x 起止范围 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Depth (m)</source>
   <translation>深度 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Area (m²)</source>
   <translation>面积 (m²)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Phreatic surface</source>
   <translation>浸润线</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Distance (m)</source>
   <translation>距离 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Equal total head</source>
   <translation>等总水头线</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Effective normal stress</source>
   <translation>有效法向应力</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Shear strength</source>
   <translation>抗剪强度</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Pore pressure</source>
   <translation>孔隙水压力</translation>
  </message>
  <message>
   <location filename="../core/report/section.py" />
   <source>Stress (kPa)</source>
   <translation>应力 (kPa)</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Slope</source>
   <translation>坡度</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Event rain</source>
   <translation>场次雨量</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Antecedent recharge</source>
   <translation>前期补给量</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Peak ground acceleration</source>
   <translation>峰值地面加速度</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Saturated share of the depth</source>
   <translation>饱和厚度比</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Every scenario was solved on the same {cells:,} random cells, by the run's own method.</source>
   <translation>所有情景均在相同的 {cells:,} 个随机像元上，用该次运行自身的方法求解。</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>One input at a time</source>
   <translation>单因素分析</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Each input is multiplied by a factor in every class, as far as it stays possible, while the others keep their values. The line is the run as it is. The inputs that move the probability most come first.</source>
   <translation>在取值仍然可能的范围内，将各类别的某项输入乘以一个倍数，其他输入保持不变。直线表示原始运行。对概率影响最大的输入排在最前。</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Factor</source>
   <translation>倍数</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Median factor of safety</source>
   <translation>安全系数中位数</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>The run as it is</source>
   <translation>原始运行</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>COV {value:g}</source>
   <translation>变异系数 {value:g}</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Left: the share of the area in each class. Right: cumulative curves of probability. The smaller the area under a curve, the less stable the ground.</source>
   <translation>左：各等级的面积占比。右：概率累积曲线。曲线下面积越小，区域越不稳定。</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Share of the area (%)</source>
   <translation>面积占比 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Area under the curve</source>
   <translation>曲线下面积</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>Without the trigger</source>
   <translation>无诱发因素</translation>
  </message>
  <message>
   <location filename="../core/report/sensitivity.py" />
   <source>A class's share of the landslide cells over its share of the area. Classes with under {fewest} sampled cells have none.</source>
   <translation>某等级的滑坡像元占比与其面积占比之比。抽取像元少于 {fewest} 个的等级没有该值。</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Through the storm</source>
   <translation>暴雨过程</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>The map and the class areas above are for the end of the storm. Unstable ground has a probability of failure above {threshold:g}.</source>
   <translation>上面的地图和各等级面积对应暴雨结束时刻。不稳定区域指失效概率大于 {threshold:g} 的区域。</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain, wetting and stability against time. Shares are of the area that has a result.</source>
   <translation>雨量、湿润情况和稳定性随时间的变化。占比均相对于有结果的面积。</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Time (h)</source>
   <translation>时间 (h)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain so far (mm)</source>
   <translation>累计雨量 (mm)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Front / depth</source>
   <translation>湿润锋深度 / 土厚</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Unstable (%)</source>
   <translation>不稳定 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain in the table (mm/h)</source>
   <translation>降雨表雨强 (mm/h)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Rain</source>
   <translation>降雨</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Outflow</source>
   <translation>出流</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Infiltration</source>
   <translation>入渗</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Total so far (mm)</source>
   <translation>累计量 (mm)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Hours since {start}</source>
   <translation>自 {start} 起的小时数</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>of which passed the base of the soil</source>
   <translation>其中穿过土层底面的部分</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Water balance</source>
   <translation>水量平衡</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Depth (mm)</source>
   <translation>水深 (mm)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Volume (m³)</source>
   <translation>体积 (m³)</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Over the whole DEM, with parameters at their means. Rain differs from infiltration plus outflow by {error:.1g} mm.</source>
   <translation>针对整个 DEM，参数取均值。降雨量与入渗量、出流量之和相差 {error:.1g} mm。</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Never</source>
   <translation>始终未失稳</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>Time of failure</source>
   <translation>失稳时间</translation>
  </message>
  <message>
   <location filename="../core/report/storm.py" />
   <source>When the probability of failure was first above {threshold:g}.</source>
   <translation>失效概率首次大于 {threshold:g} 的时刻。</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Probability of failure under the given trigger, over a hillshade.</source>
   <translation>给定诱发因素下的失效概率，叠加在山体阴影上。</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Soil class</source>
   <translation>土体类别</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Status</source>
   <translation>状态</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Cumulative curve of probability. The area under it is {area:.3f}; the lower it is, the less stable the ground.</source>
   <translation>概率累积曲线。曲线下面积为 {area:.3f}；该值越小，区域越不稳定。</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Sampling would put {share:.0%} of the checked cells in another class. For zoning, run again with a more exact method: corrected FORM, or sampling.</source>
   <translation>若用抽样法，所检验像元中有 {share:.0%} 会归入其他等级。用于区划时，请用更精确的方法重新运行：修正 FORM 或抽样法。</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Check against sampling</source>
   <translation>用抽样法检验</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>{cells} random cells were solved again with {draws} draws each. The probability differs by {mean:.4f} on average and by {largest:.3f} at most, and {share:.1%} of them would change class.</source>
   <translation>对 {cells} 个随机像元各抽样 {draws} 次重新求解。概率平均相差 {mean:.4f}，最大相差 {largest:.3f}，其中 {share:.1%} 的像元等级会改变。</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Parameters</source>
   <translation>参数</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>Mean ± standard deviation, and the type of distribution.</source>
   <translation>均值 ± 标准差，以及分布类型。</translation>
  </message>
  <message>
   <location filename="../core/report/susceptibility.py" />
   <source>excluded</source>
   <translation>已排除</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Falls by over 0.3</source>
   <translation>下降超过 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Falls by 0.1 – 0.3</source>
   <translation>下降 0.1 – 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Falls by 0.01 – 0.1</source>
   <translation>下降 0.01 – 0.1</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Within 0.01</source>
   <translation>变化在 0.01 以内</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Rises by 0.01 – 0.1</source>
   <translation>上升 0.01 – 0.1</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Rises by 0.1 – 0.3</source>
   <translation>上升 0.1 – 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Rises by over 0.3</source>
   <translation>上升超过 0.3</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior against posterior</source>
   <translation>先验与后验对比</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>The mean probability of failure goes from {before:.3g} to {after:.3g}. {up:.1%} of the area moves to a higher class, and {down:.1%} to a lower one.</source>
   <translation>平均失效概率由 {before:.3g} 变为 {after:.3g}。{up:.1%} 的面积等级升高，{down:.1%} 的面积等级降低。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>This is the event that was observed, so cells that failed are 1 and cells that stood are 0. To zone land, give a forecast run for the event to plan for.</source>
   <translation>这是观测事件本身，因此失稳像元为 1，未失稳像元为 0。若用于土地区划，请提供设防事件的运行文件作为待预测事件。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior: before the observations.</source>
   <translation>先验：计入观测之前。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior: given the observations.</source>
   <translation>后验：计入观测之后。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Change: posterior minus prior.</source>
   <translation>变化量：后验减去先验。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior (km²)</source>
   <translation>先验 (km²)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior (km²)</source>
   <translation>后验 (km²)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior (%)</source>
   <translation>先验 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior (%)</source>
   <translation>后验 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>From prior (rows) to posterior (km²)</source>
   <translation>从先验（行）到后验 (km²)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Observations</source>
   <translation>观测</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Cells</source>
   <translation>像元</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Soil strength</source>
   <translation>土体强度</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Mean ± standard deviation of a cell, averaged over a regular sample of {cells:,} cells. The range is that of the posterior means.</source>
   <translation>单个像元的均值 ± 标准差，在等间距抽取的 {cells:,} 个像元上取平均。范围指后验均值的范围。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Prior</source>
   <translation>先验</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Posterior</source>
   <translation>后验</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Range</source>
   <translation>范围</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Effect of the scale of fluctuation</source>
   <translation>波动范围的影响</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>The same observations were applied to the sample at other scales. The fit is the geometric mean of the probability that the other observations give to each. Higher is better, but it can choose a scale only if both failures and survivals were observed.</source>
   <translation>在其他波动范围下，将相同的观测应用于该样本。拟合度是由其余观测推得的各观测的概率的几何平均值。该值越高越好，但只有同时观测到失稳和未失稳时，才能据此选择波动范围。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Scale (m)</source>
   <translation>波动范围 (m)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Mean probability</source>
   <translation>平均概率</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>In another class than the prior (%)</source>
   <translation>等级与先验不同 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Fit</source>
   <translation>拟合度</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Impossible beside its neighbours</source>
   <translation>与相邻观测不相容</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>{scale:g} (mapped)</source>
   <translation>{scale:g}（制图所用）</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Effect of thinning</source>
   <translation>抽稀的影响</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>With thinning twice as coarse, the sample's probability differs by {mean:.4f} on average, and {share:.1%} of it would change class.</source>
   <translation>抽稀程度加倍时，样本的概率平均相差 {mean:.4f}，其中 {share:.1%} 的像元等级会改变。</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>Cells above it (%)</source>
   <translation>超过该值的像元 (%)</translation>
  </message>
  <message>
   <location filename="../core/report/updating.py" />
   <source>The prior, and the posterior at each scale of fluctuation.</source>
   <translation>先验，以及各波动范围下的后验。</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Very low (&lt; 5 cm)</source>
   <translation>极低 (&lt; 5 cm)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Low (5 – 15 cm)</source>
   <translation>低 (5 – 15 cm)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Moderate (15 – 30 cm)</source>
   <translation>中 (15 – 30 cm)</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>High (≥ 30 cm, or statically unstable)</source>
   <translation>高（≥ 30 cm 或静力不稳定）</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Displacement is the median of the regression by Jibson (2007).</source>
   <translation>位移取 Jibson (2007) 回归公式的中位数。</translation>
  </message>
  <message>
   <location filename="../core/shaking/displacement.py" />
   <source>Displacement is that of a rigid block under {file} ({seconds:.4g} s at a step of {step:.4g} s), scaled to each cell's PGA.</source>
   <translation>位移为刚性滑块在 {file}（历时 {seconds:.4g} s，步长 {step:.4g} s）作用下的位移，时程按各像元的 PGA 调幅。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}: every acceleration is 0.</source>
   <translation>{file}：所有加速度均为 0。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} does not swing about 0. Unless it is meant as a pulse, correct its baseline, or the displacement will be wrong.</source>
   <translation>{file} 并非围绕 0 振荡。除非它本就是脉冲，否则请进行基线校正，不然位移将不正确。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} peaks at {peak:.4g} g, more than any earthquake. Set the accelerogram's unit: it may be m/s² or cm/s².</source>
   <translation>{file} 的峰值为 {peak:.4g} g，超过了任何地震。请设置加速度时程的单位：可能是 m/s² 或 cm/s²。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} names no unit. It was read as g, with a peak of {peak:.3g} g. If that is wrong, set the accelerogram's unit.</source>
   <translation>{file} 未注明单位。已按 g 读取，峰值为 {peak:.3g} g。若不正确，请设置加速度时程的单位。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} peaks at {peak:.3g} g, which is unusual. Check its unit.</source>
   <translation>{file} 的峰值为 {peak:.3g} g，这不太常见。请检查其单位。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}: "{unit}" is not a known unit of acceleration. Use one of: {units}.</source>
   <translation>{file}：“{unit}”不是已知的加速度单位。请使用以下之一：{units}。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} says that it is in {own}, but was read as {chosen}, as the options ask.</source>
   <translation>{file} 注明的单位为 {own}，但已按选项要求以 {chosen} 读取。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has {count} values, {step:g} s apart. An accelerogram has a step of about 0.01 s and lasts minutes at most. Give the time in seconds.</source>
   <translation>{file} 有 {count} 个值，间隔 {step:g} s。加速度时程的步长约为 0.01 s，历时至多几分钟。请以秒为单位给出时间。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has a time step of {step:g} s, which is too coarse to hold the peaks.</source>
   <translation>{file} 的时间步长为 {step:g} s，过大，无法反映峰值。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} holds velocity or displacement. Choose the record of acceleration (PEER's ends in .AT2).</source>
   <translation>{file} 中是速度或位移。请选择加速度记录（PEER 的文件以 .AT2 结尾）。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}, row {row}: "{text}" is not a number.</source>
   <translation>{file}，第 {row} 行：“{text}”不是数字。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has {found} values, but its header says {count}. Download it again.</source>
   <translation>{file} 有 {found} 个值，但其文件头注明为 {count} 个。请重新下载。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} needs two columns of numbers: time (s) and acceleration.</source>
   <translation>{file} 需要两列数字：时间 (s) 和加速度。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file} has {count} columns that may be the acceleration. Keep only the time and one horizontal component.</source>
   <translation>{file} 有 {count} 列可能是加速度。请只保留时间和一个水平分量。</translation>
  </message>
  <message>
   <location filename="../core/shaking/records.py" />
   <source>{file}, row {row}: the time steps are uneven: {gap:.6g} s here, but {usual:.6g} s in most rows. Resample the record to one step, with the time in the first column.</source>
   <translation>{file}，第 {row} 行：时间步长不均匀：此处为 {gap:.6g} s，而大多数行为 {usual:.6g} s。请将记录重采样为统一步长，并将时间放在第一列。</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} has no {layer}, only {fields}. The shaking is in grid.xml; its deviation is there or in uncertainty.xml.</source>
   <translation>{file} 没有 {layer}，只有 {fields}。地震动在 grid.xml 中；其标准差在该文件或 uncertainty.xml 中。</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} gives PGA in "{unit}", but it must be in %g or g.</source>
   <translation>{file} 中 PGA 的单位为“{unit}”，但必须是 %g 或 g。</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} is not a ShakeMap grid. Download grid.xml from the earthquake's ShakeMap page at the USGS.</source>
   <translation>{file} 不是 ShakeMap 网格。请从 USGS 上该地震的 ShakeMap 页面下载 grid.xml。</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} is damaged or incomplete. Download it again.</source>
   <translation>{file} 已损坏或不完整。请重新下载。</translation>
  </message>
  <message>
   <location filename="../core/shaking/shakemap.py" />
   <source>{file} cannot be opened: {reason}.</source>
   <translation>无法打开 {file}：{reason}。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>If it is a percentage, write {share}.</source>
   <translation>若它是百分数，请写作 {share}。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>If it is in radians, add [rad] to its name.</source>
   <translation>若其单位是弧度，请在名称后加上 [rad]。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>If it is in {unit}, add [{unit}] to its name.</source>
   <translation>若其单位是 {unit}，请在名称后加上 [{unit}]。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{name} is {value}, but must lie between {low} and {high}.</source>
   <translation>{name} 为 {value}，但必须介于 {low} 和 {high} 之间。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{name} is {value}, but must be above {low}.</source>
   <translation>{name} 为 {value}，但必须大于 {low}。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{name} is {value}, but must not be below {low}.</source>
   <translation>{name} 为 {value}，但不得小于 {low}。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: {name} is unusual in {classes}, such as {value}.</source>
   <translation>{file}：{classes} 中的 {name} 取值不太常见，如 {value}。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: these variables put over 5% of their weight on impossible values: {names}. A lognormal or bounded distribution avoids that.</source>
   <translation>{file}：以下变量有超过 5% 的概率落在不可能的取值上：{names}。采用对数正态分布或有界分布可避免此问题。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: some classes lack what others have: {names}.</source>
   <translation>{file}：部分类别缺少其他类别具有的参数：{names}。</translation>
  </message>
  <message>
   <location filename="../core/tables/checks.py" />
   <source>{file}: gamma_m is above gamma_s in {names}. Are they swapped?</source>
   <translation>{file}：{names} 中的 gamma_m 大于 gamma_s。两者是否填反了？</translation>
  </message>
  <message>
   <location filename="../core/tables/columns.py" />
   <source>{file}: name the columns of distance and height x and z.</source>
   <translation>{file}：请将距离列和高程列命名为 x 和 z。</translation>
  </message>
  <message>
   <location filename="../core/tables/columns.py" />
   <source>{file}: distance is measured along the path of the points in plan.</source>
   <translation>{file}：距离沿 x、y 坐标连线量取。</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>the correlation of {first} with {second} is {value}. It must be 1 on the diagonal, and between -1 and 1 elsewhere.</source>
   <translation>{first} 与 {second} 的相关系数为 {value}。对角线上必须为 1，其他位置必须介于 -1 和 1 之间。</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file} is not symmetric: {first} with {second} is both {one} and {other}. Make them equal, or leave one half of the matrix empty.</source>
   <translation>{file} 不对称：{first} 与 {second} 的相关系数既是 {one} 又是 {other}。请使两者相等，或将矩阵的一半留空。</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file}: pairs with no value were taken as uncorrelated.</source>
   <translation>{file}：没有值的变量对已视为不相关。</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file} is not positive definite: these correlations cannot all hold at once. Weaken the strongest.</source>
   <translation>{file} 不是正定的：这些相关系数不可能同时成立。请减弱其中最强的相关性。</translation>
  </message>
  <message>
   <location filename="../core/tables/correlation.py" />
   <source>{file} must have one row and one column for each variable, with names such as Cs and phi above the columns.</source>
   <translation>{file} 中每个变量必须各占一行和一列，且各列上方须有 Cs、phi 等名称。</translation>
  </message>
  <message>
   <location filename="../core/tables/encoding.py" />
   <source>{file} cannot be read as {encoding}. Name its encoding, or save it as UTF-8.</source>
   <translation>无法按 {encoding} 读取 {file}。请指定其编码，或将其另存为 UTF-8。</translation>
  </message>
  <message>
   <location filename="../core/tables/encoding.py" />
   <source>{file} is not a table. Save it as CSV, xlsx or ods.</source>
   <translation>{file} 不是表格。请将其另存为 CSV、xlsx 或 ods。</translation>
  </message>
  <message>
   <location filename="../core/tables/encoding.py" />
   <source>{file} is not UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
   <translation>{file} 不是 UTF-8 编码，已按 {encoding} 读取。若名称显示有误，请将其另存为 UTF-8。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file} has no header that names parameters. Use Unit, param, dist, stat1 … stat4, or index and a column for each parameter, such as Cmin, Cmax, phimin, phimax.</source>
   <translation>{file} 没有标明参数名的表头。请使用 Unit, param, dist, stat1 … stat4，或使用 index 并为每个参数设一列，如 Cmin, Cmax, phimin, phimax。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: name the column of classes Unit or index.</source>
   <translation>{file}：请将类别列命名为 Unit 或 index。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: these columns were not used: {columns}.</source>
   <translation>{file}：以下列未使用：{columns}。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: {name} is given two units.</source>
   <translation>{file}：{name} 被给定了两个单位。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>the soil group is "{text}", but must be A, B, C or D.</source>
   <translation>水文土壤组为“{text}”，但必须是 A、B、C 或 D。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{name} is already in row {first}. Keep one.</source>
   <translation>{name} 已出现在第 {first} 行。请只保留一个。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: the columns {first} and {second} both give {name}. Keep one.</source>
   <translation>{file}：{first} 列和 {second} 列都给出了 {name}。请只保留一列。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: {name} needs one column, a min and a max, or a mean and an sd.</source>
   <translation>{file}：{name} 需要单独一列，或 min 和 max 两列，或 mean 和 sd 两列。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: {name} has no values.</source>
   <translation>{file}：{name} 没有值。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>the class has no code or name.</source>
   <translation>该类别没有代码或名称。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{file}: gamma_w was not used. Water weighs 9.81 kN/m³.</source>
   <translation>{file}：未使用 gamma_w。水的重度取 9.81 kN/m³。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>{dist} takes {count} of stat1 … stat4. Leave the others empty or 0.</source>
   <translation>{dist} 使用 stat1 … stat4 中的 {count} 个。其余请留空或填 0。</translation>
  </message>
  <message>
   <location filename="../core/tables/layouts.py" />
   <source>"{text}" is not known. Use one of: {names}.</source>
   <translation>无法识别“{text}”。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>{map} has classes with no row in {file}: {classes}. Add a row for each. The table has: {known}.</source>
   <translation>{map} 中的以下类别在 {file} 中没有对应的行：{classes}。请为每个类别添加一行。表中现有：{known}。</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>{file}: values with no unit were read as Pa and N/m³, because the soil's unit weights are in the thousands.</source>
   <translation>{file}：由于土体重度的数值达到数千，未注明单位的值已按 Pa 和 N/m³ 读取。</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>{file}, row {row} ({name}): {problem}</source>
   <translation>{file}，第 {row} 行（{name}）：{problem}</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>for {name}, {rule}.</source>
   <translation>对于 {name}，{rule}。</translation>
  </message>
  <message>
   <location filename="../core/tables/parameters.py" />
   <source>S0 must not be above Sf.</source>
   <translation>S0 不得大于 Sf。</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Soil cohesion</source>
   <translation>土体黏聚力</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Root cohesion</source>
   <translation>根系黏聚力</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Surcharge</source>
   <translation>超载</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Friction angle</source>
   <translation>内摩擦角</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Moist unit weight</source>
   <translation>天然重度</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Saturated unit weight</source>
   <translation>饱和重度</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Hydraulic conductivity</source>
   <translation>渗透系数</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Porosity</source>
   <translation>孔隙率</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Initial saturation</source>
   <translation>初始饱和度</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Final saturation</source>
   <translation>最终饱和度</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number</source>
   <translation>径流曲线数</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group A</source>
   <translation>A 组土壤的径流曲线数</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group B</source>
   <translation>B 组土壤的径流曲线数</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group C</source>
   <translation>C 组土壤的径流曲线数</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>Curve number on soil group D</source>
   <translation>D 组土壤的径流曲线数</translation>
  </message>
  <message>
   <location filename="../core/tables/quantities.py" />
   <source>{file}: "{unit}" is not a unit of {column}. Use one of: {units}.</source>
   <translation>{file}：“{unit}”不是 {column} 的单位。请使用以下之一：{units}。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the rain never falls off. Is it cumulative?</source>
   <translation>{file}：雨量从未减小。是否为累计雨量？</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the series starts at hour {hour}. Times are counted from there.</source>
   <translation>{file}：序列从第 {hour} 小时开始。时间从该时刻起算。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: {column} holds {depth} mm in {hours} h.</source>
   <translation>{file}：{column} 在 {hours} h 内共计 {depth} mm。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: traces of rain were taken as 0.</source>
   <translation>{file}：微量降雨已按 0 处理。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: rain is negative in rows {rows}. Correct or empty those cells.</source>
   <translation>{file}：第 {rows} 行的雨量为负。请更正或清空这些单元格。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: rain is missing or a no-data code ({codes}) in rows {rows}. Fill it in, or choose to take gaps as dry.</source>
   <translation>{file}：第 {rows} 行的雨量缺失或为无数据代码（{codes}）。请补全，或选择“缺测视为无雨”。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: {count} missing values were taken as dry, in rows {rows}.</source>
   <translation>{file}：第 {rows} 行的 {count} 个缺失值已视为无雨。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: cumulative rain falls in rows {rows}. Is it rain per step?</source>
   <translation>{file}：累计雨量在第 {rows} 行减小。是否为时段雨量？</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the first total, {depth} mm, was taken as earlier rain.</source>
   <translation>{file}：第一个累计值 {depth} mm 已视为此前的降雨。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the first total, {depth} mm, was taken as the first step's rain.</source>
   <translation>{file}：第一个累计值 {depth} mm 已视为第一个时段的雨量。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>a step must start before it ends, and not before the one above has ended.</source>
   <translation>时段的开始时间必须早于其结束时间，且不早于上一时段的结束时间。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the rain in rows {rows} is far above any on record. Check the unit and no-data codes.</source>
   <translation>{file}：第 {rows} 行的雨量远超任何历史记录。请检查单位和无数据代码。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: the rain in rows {rows} is extreme. Is it in tenths of mm, or cumulative?</source>
   <translation>{file}：第 {rows} 行的雨量极大。是否以 0.1 mm 为单位，或为累计雨量？</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: time is missing before rows {rows}. Add the rows, or choose to take gaps as dry. If uneven steps are meant, give columns start and end.</source>
   <translation>{file}：第 {rows} 行之前有时间缺失。请补上这些行，或选择“缺测视为无雨”。若时段本就不等长，请提供 start 和 end 两列。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain.py" />
   <source>{file}: {count} missing steps were taken as dry, before rows {rows}.</source>
   <translation>{file}：第 {rows} 行之前缺失的 {count} 个时段已视为无雨。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file} has no single column "{name}". Its columns are: {columns}.</source>
   <translation>{file} 中没有唯一名为“{name}”的列。其各列为：{columns}。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file}: {column} was taken as the rain.</source>
   <translation>{file}：已将 {column} 作为雨量。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file} needs a column of times and one of rain. Name them from: {columns}.</source>
   <translation>{file} 需要一个时间列和一个雨量列。请从以下列中指定：{columns}。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file}: "{unit}" is not a unit of rain. Set the unit.</source>
   <translation>{file}：“{unit}”不是雨量单位。请设置单位。</translation>
  </message>
  <message>
   <location filename="../core/tables/rain_columns.py" />
   <source>{file}: the chosen unit was used, but {column} states another.</source>
   <translation>{file}：已使用所选单位，但 {column} 注明的是另一单位。</translation>
  </message>
  <message>
   <location filename="../core/tables/sheet.py" />
   <source>{file} is too large: a table may have {megabytes} MB, {rows} rows and {cells} cells. Keep only the rows and columns that you need.</source>
   <translation>{file} 过大：表格最多可有 {megabytes} MB、{rows} 行和 {cells} 个单元格。请只保留所需的行和列。</translation>
  </message>
  <message>
   <location filename="../core/tables/sheet.py" />
   <source>{file} is empty.</source>
   <translation>{file} 为空。</translation>
  </message>
  <message>
   <location filename="../core/tables/sheet.py" />
   <source>{file}, row {row}: a quotation mark is not closed.</source>
   <translation>{file}，第 {row} 行：引号未闭合。</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: a time is repeated in rows {rows}. Keep one row for each time.</source>
   <translation>{file}：第 {rows} 行的时间重复。每个时间请只保留一行。</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: time goes back in rows {rows}. Sort the rows, earliest first.</source>
   <translation>{file}：第 {rows} 行的时间倒退。请按时间从早到晚排序。</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: one row does not show how long a step is.</source>
   <translation>{file}：只有一行，无法确定时段长度。</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: the steps are uneven. Each begins at its row's time.</source>
   <translation>{file}：时段不等长。各时段从所在行的时间开始。</translation>
  </message>
  <message>
   <location filename="../core/tables/steps.py" />
   <source>{file}: the steps are uneven. Each ends at its row's time.</source>
   <translation>{file}：时段不等长。各时段在所在行的时间结束。</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>column {number}</source>
   <translation>第 {number} 列</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>{file}, row {row}: {problem}</source>
   <translation>{file}，第 {row} 行：{problem}</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>{file}: row {row} was skipped.</source>
   <translation>{file}：已跳过第 {row} 行。</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>{column} is "{text}", but must be a number.</source>
   <translation>{column} 为“{text}”，但必须是数字。</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>"{text}" may have a decimal mark or a thousands mark. Use one decimal mark throughout, and no thousands marks.</source>
   <translation>“{text}”中的符号可能是小数点，也可能是千位分隔符。请统一使用一种小数点，且不要使用千位分隔符。</translation>
  </message>
  <message>
   <location filename="../core/tables/table.py" />
   <source>there are more cells than headings. Give each column a heading, and put quotation marks around a cell that holds the separator.</source>
   <translation>单元格多于列标题。请为每列添加标题，并用英文引号括起含有分隔符的单元格。</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>"{text}" is not a time. Write it like 2024-07-31 14:00, or as hours.</source>
   <translation>“{text}”不是时间。请写成 2024-07-31 14:00 的形式，或写成小时数。</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>{file}: {column} must hold dates, or elapsed time in s, min, h or d.</source>
   <translation>{file}：{column} 必须是日期，或以 s、min、h 或 d 为单位的历时。</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>{file}: {column} was read as hours.</source>
   <translation>{file}：{column} 已按小时数读取。</translation>
  </message>
  <message>
   <location filename="../core/tables/times.py" />
   <source>{file}: the dates do not show whether the day or the month comes first. Set the date order, or write them like 2024-07-31.</source>
   <translation>{file}：无法从日期判断日和月哪个在前。请设置日期顺序，或写成 2024-07-31 的形式。</translation>
  </message>
  <message>
   <location filename="../core/terrain/network.py" />
   <source>The DEM has {count} cells, but flow can be routed over at most {most}. Clip it to a catchment.</source>
   <translation>DEM 有 {count} 个像元，但汇流计算最多支持 {most} 个。请将其裁剪到一个流域。</translation>
  </message>
  <message>
   <location filename="../core/terrain/soil_depth.py" />
   <source>The greatest soil depth is {deepest:g} m, but must be above 0 and not below the least, {thinnest:g} m.</source>
   <translation>最大土层厚度为 {deepest:g} m，但必须大于 0 且不小于最小厚度 {thinnest:g} m。</translation>
  </message>
  <message>
   <location filename="../core/terrain/soil_depth.py" />
   <source>The exponential model needs a least soil depth above 0.</source>
   <translation>指数模型要求最小土层厚度大于 0。</translation>
  </message>
  <message>
   <location filename="../core/terrain/soil_depth.py" />
   <source>The soil thins from {deepest:g} m at {low} to {thinnest:g} m at {high}.</source>
   <translation>土层从 {low} 处的 {deepest:g} m 减薄至 {high} 处的 {thinnest:g} m。</translation>
  </message>
  <message>
   <location filename="../core/terrain/sweep.py" />
   <source>Flow cannot be routed with SciPy {version}. Give a drainage area raster.</source>
   <translation>无法使用 SciPy {version} 进行汇流计算。请提供汇水面积栅格。</translation>
  </message>
  <message>
   <location filename="../core/text.py" />
   <source>{items} and {count} more</source>
   <translation>{items} 及另外 {count} 项</translation>
  </message>
  <message>
   <location filename="../core/updating/evidence_file.py" />
   <source>{file} is missing, damaged or not an evidence file. Choose the file that an earlier update wrote as its evidence.</source>
   <translation>{file} 不存在、已损坏或不是证据文件。请选择先前某次更新写出的证据文件。</translation>
  </message>
  <message>
   <location filename="../core/updating/trials.py" />
   <source>The result depends on the thinning. Choose a smaller thinning distance or a smaller scale of fluctuation.</source>
   <translation>结果受抽稀影响。请减小抽稀距离或波动范围。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Failed</source>
   <translation>失稳</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Stood</source>
   <translation>未失稳</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Failed; pooled with its square</source>
   <translation>失稳；已并入所在方格</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Stood; pooled with its square</source>
   <translation>未失稳；已并入所在方格</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Impossible in the model</source>
   <translation>在模型中不可能</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Both failed and stood</source>
   <translation>同时标为失稳和未失稳</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Certain in the model, or runout</source>
   <translation>在模型中必然，或为运动堆积区</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: {failed:,} cells failed and {stood:,} stood, giving {used:,} observations.</source>
   <translation>{run}：{failed:,} 个像元失稳，{stood:,} 个未失稳，共得到 {used:,} 个观测。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: {count:,} of them say little beside their neighbours, and were thinned by pooling them in squares.</source>
   <translation>{run}：其中 {count:,} 个相对于邻近观测信息量很小，已按方格合并抽稀。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: each landslide is one point, so the cells around it count as having stood. If landslides are larger than a cell, probabilities come out too low: give polygons.</source>
   <translation>{run}：每个滑坡只是一个点，因此其周围像元被视为未失稳。若滑坡大于一个像元，概率会偏低：请提供多边形。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: failures that the model holds impossible were not learnt from: {count:,} cells, such as {places}. They may be runout or misplaced, or the model's ground too strong.</source>
   <translation>{run}：模型认为不可能的失稳观测未用于更新：{count:,} 个像元，如 {places}。它们可能位于运动堆积区或位置有误，也可能是模型中的岩土体过强。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: survivals that the model holds impossible were not learnt from: {count:,} cells, such as {places}. They may be bare rock, or the model's ground too weak.</source>
   <translation>{run}：模型认为不可能的未失稳观测未用于更新：{count:,} 个像元，如 {places}。它们可能是裸岩，也可能是模型中的岩土体过弱。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: observations that their neighbours make impossible were not learnt from: {count:,} cells, such as {places}. A smaller scale of fluctuation allows more contrast.</source>
   <translation>{run}：与相邻观测不相容的观测未用于更新：{count:,} 个像元，如 {places}。较小的波动范围允许更大的差异。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: cells marked as both failed and survived count as not observed: {count:,}, such as {places}. Correct one of the layers.</source>
   <translation>{run}：同时标为失稳和未失稳的像元视为未观测：{count:,} 个，如 {places}。请更正其中一个图层。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run}: cells that both failed and lie in a polygon that survived count as failed: {count:,}, such as {places}.</source>
   <translation>{run}：已失稳但又位于未失稳多边形内的像元视为失稳：{count:,} 个，如 {places}。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>The update did not converge, so the map is uncertain near dense observations. Try a smaller scale of fluctuation.</source>
   <translation>更新未收敛，因此地图在观测密集处附近不可靠。请尝试减小波动范围。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{share:.0%} of the observations contradict their neighbours. The scale of fluctuation is too large for them, or the model does not fit.</source>
   <translation>{share:.0%} 的观测与相邻观测矛盾。波动范围对它们而言过大，或模型不适用。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>At {share:.0%} of the observations a parameter moves by over four standard deviations, so the forecast is not to be trusted. Calibrate the tables, widen their spreads, or choose a smaller scale of fluctuation.</source>
   <translation>在 {share:.0%} 的观测处，有参数的变化超过四倍标准差，因此预测不可信。请率定参数表、增大其离散程度，或减小波动范围。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>Only failures were observed, so the ground can only seem weaker and the probabilities are too high. Add slopes that stood, or say that everything else did.</source>
   <translation>只观测到失稳，因此岩土体只会显得更弱，概率会偏高。请添加未失稳的斜坡，或选择“调查范围内其余区域均未失稳”。</translation>
  </message>
  <message>
   <location filename="../core/updating/use.py" />
   <source>{run} has other soil strengths than the run that is mapped. What carries over is how many standard deviations the ground lies above or below its own table.</source>
   <translation>{run} 的土体强度与用于制图的运行不同。所沿用的是岩土体高于或低于其自身参数表多少倍标准差。</translation>
  </message>
 </context>
</TS>
