"""Bounds on what a file from a stranger can make the engine do. docs/rules.md lists them."""

FILE_BYTES = 1_000_000
RECORD_BYTES = 100_000_000
TABLE_BYTES = 500_000_000
UNPACKED_BYTES = 2_000_000_000
REQUEST_BYTES = 1_000_000
FILE_NESTING = 20
FILE_NODES = 50_000  # counted with every alias expanded
FORMULA_LENGTH = 1_000
FORMULA_NESTING = 30
EXPONENT = 100
MAGNITUDE = 1e30
LIST_ITEMS = 2_000
BEAM_ITEMS = 20_000  # stations times arrangements
CANDIDATES = 400  # for a best value
RULE_CHAIN = 100
EDITION_CHAIN = 20
ROOT_ITERATIONS = 200
STEPS_PER_RUN = 200_000
PLANNED_OPERATIONS = 20_000  # beyond this, rules run traced
ITEM_ROWS = 20_000_000
PROBLEMS_SHOWN = 100
