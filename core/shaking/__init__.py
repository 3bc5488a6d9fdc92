"""Ground motion as users have it, and how far it moves a rigid block."""
