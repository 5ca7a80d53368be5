"""Describes the tree under the current folder as JSON, for src/drills/challenges/snapshot.ts."""
import hashlib
import json
import os
import stat

LONGEST_TEXT = 4000
TEXT_BUDGET = 20000
KINDS = {stat.S_IFREG: 'file', stat.S_IFDIR: 'directory', stat.S_IFLNK: 'symbolic link', stat.S_IFIFO: 'named pipe'}

entries, first_names, texts = [], {}, []


def digest(data):
    return hashlib.sha256(data).hexdigest()[:16]


def read(path, status, entry):
    with open(path, 'rb') as file:
        # A sparse file can be far larger than the memory.
        data = file.read(1 << 25)
    binary = b'\0' in data
    tidy = data if binary else b'\n'.join(line.rstrip(b' \t') for line in data.removesuffix(b'\n').split(b'\n'))
    entry.update(size=status.st_size, exact=digest(data), tidy=digest(tidy))
    if not binary and len(data) <= LONGEST_TEXT:
        texts.append((status.st_ctime_ns, entry, data.decode(errors='backslashreplace')))


def visit(path):
    status = os.lstat(path)
    kind = KINDS.get(stat.S_IFMT(status.st_mode), 'special file')
    mode = stat.S_IMODE(status.st_mode)
    name = os.fsencode(path[2:] or '.').decode(errors='backslashreplace')
    entry = dict(path=name, kind=kind, mode=f'{mode:o}', owner=f'{status.st_uid}:{status.st_gid}', time=int(status.st_mtime))
    entries.append(entry)
    if first_names.setdefault(status.st_ino, name) != name:
        entry['sameAs'] = first_names[status.st_ino]
    if kind == 'symbolic link':
        entry['target'] = os.readlink(path)
    needed = {'file': 0o400, 'directory': 0o500}.get(kind, 0)
    locked = mode & needed != needed
    if locked:
        os.chmod(path, mode | needed)
    if kind == 'file':
        read(path, status, entry)
    elif kind == 'directory':
        for child in sorted(os.listdir(path)):
            visit(f'{path}/{child}')
    if locked:
        os.chmod(path, mode)


visit('.')
# Texts only illustrate a difference, which is likeliest in the files that changed last.
for _, entry, text in sorted(texts, key=lambda found: -found[0]):
    TEXT_BUDGET -= len(json.dumps(text))
    if TEXT_BUDGET > 0:
        entry['text'] = text
print(json.dumps(entries, separators=(',', ':')))
