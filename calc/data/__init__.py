"""The tables of the sources, their misprints, and the glossary."""
