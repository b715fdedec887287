import json
import sys
import time
import zlib

from fsspec.implementations.http import HTTPFileSystem

with open(sys.argv[1]) as job_file:
    job = json.load(job_file)

length = crc = 0
began = time.perf_counter()
with HTTPFileSystem().open(job["url"]) as remote:
    for wanted in job["ranges"]:
        remote.seek(wanted["start"])
        data = remote.read(wanted["end"] - wanted["start"])
        length += len(data)
        crc = zlib.crc32(data, crc)
print(json.dumps({"ms": (time.perf_counter() - began) * 1000, "length": length, "crc": crc}))
