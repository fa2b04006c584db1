"""The input keys of a pier."""

LENGTH = "pier.length_mm"
SHEAR_SPAN = "pier.shear_span_mm"
AXIAL_LOAD = "pier.axial_load_kn"
LATERAL_LOAD = "pier.lateral_load_kn"

COLUMN_LENGTH = "pier.column.length_mm"
COLUMN_WIDTH = "pier.column.width_mm"
ROWS = "pier.column.rows"
HOOP_BARS = "pier.column.hoops"
HOOP_LEGS = "pier.column.hoop_legs"

WALL_THICKNESS = "pier.wall.thickness_mm"
WALL_LAYERS = "pier.wall.layers"
VERTICAL_BARS = "pier.wall.vertical"
HORIZONTAL_BARS = "pier.wall.horizontal"

MEMBER_FACTOR = "factors.member"
