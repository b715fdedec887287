import json
import sys
import tarfile
import time
import zipfile
import zlib

from fsspec.implementations.http import HTTPFileSystem

with open(sys.argv[1]) as job_file:
    job = json.load(job_file)


def pieces(remote):
    if job["url"].endswith(".tar"):
        for member in tarfile.open(fileobj=remote, mode="r:"):
            yield f"{member.name} {member.size}\n".encode()
        return
    archive = zipfile.ZipFile(remote)
    for entry in archive.infolist():
        yield f"{entry.filename} {entry.file_size}\n".encode()
    yield from map(archive.read, job["names"])


began = time.perf_counter()
with HTTPFileSystem().open(job["url"]) as remote:
    data = b"".join(pieces(remote))
ms = (time.perf_counter() - began) * 1000
print(json.dumps({"ms": ms, "length": len(data), "crc": zlib.crc32(data)}))
