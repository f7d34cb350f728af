"""Text becomes SI here, once: numbers, units, fields and cases."""
