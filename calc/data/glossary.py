"""The symbols, in English and in the book's Polish, and the works that the project draws on."""

from calc.data import rows

GLOSSARY = rows("glossary.toml", "terms", "symbol", "english", "polish", "remark")
SOURCES = rows("glossary.toml", "sources", "authors", "work", "use")
