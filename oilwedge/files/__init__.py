"""Files in and out: case files, spreadsheets of runs and of bearings, and JSON."""
