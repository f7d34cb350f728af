"""XLSX, ODS and XLS workbooks, to grids of what their user sees. docs/developing.md says why we read the XML here."""

import io
import zipfile

from calc.errors import InputError
from oilwedge.files.grid import Grid
from oilwedge.files.workbooks import ods, xls, xlsx

LARGEST_UNPACKED = 100 * 2**20
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """Return whether a file is a workbook, whatever its name."""
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes) -> list[Grid]:
    """Return every worksheet, or raise `InputError`."""
    if data.startswith(_COMPOUND_FILE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError("file", "is locked by a password; save a copy without one")
    try:
        return _read_zip(data) if data.startswith(_ZIP) else xls.read(data)
    except InputError:
        raise
    except Exception:  # a damaged archive, XML or XLS record shows as many kinds of error
        raise InputError(
            "file", "is not a readable XLSX, ODS or XLS workbook, or is locked; save it again as XLSX or CSV"
        ) from None


def _read_zip(data: bytes) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise InputError("file", "unpacks to more than the limit of 100 MB")
        names = archive.namelist()
        if "xl/workbook.bin" in names:
            raise InputError("file", "is a binary workbook, XLSB; save it as XLSX or CSV")
        return ods.read(archive) if "content.xml" in names else xlsx.read(archive)
