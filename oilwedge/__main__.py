"""`python -m oilwedge`."""

import sys

from oilwedge.cli import main

sys.exit(main())
