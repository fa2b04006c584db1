"""Finds the line of each key in valid TOML. No TOML library for Python keeps positions."""

import re
import tomllib
from collections import deque

from .syntax import STRING

KeyTrail = tuple[str | int, ...]
"""The names and list positions that lead from the top of a file to a key."""
_TOKEN = re.compile(rf"#.*|{STRING}|[\[\]{{}}=,.\n]|[^\s\[\]{{}}=,.#\"']+")


class _LineScanner:
    def __init__(self, text: str) -> None:
        self.lines: dict[KeyTrail, int] = {(): 1}
        self.arrays: dict[KeyTrail, int] = {}
        self.tokens: deque[tuple[str, int]] = deque()
        line = 1
        for token in _TOKEN.findall(f"{text}\n"):
            if not token.startswith("#"):
                self.tokens.append((token, line))
            line += token.count("\n")

    def take(self, *expected: str) -> bool:
        found = bool(self.tokens) and self.tokens[0][0] in expected
        if found:
            self.tokens.popleft()
        return found

    def key(self, trail: KeyTrail) -> KeyTrail:
        while True:
            name, line = self.tokens.popleft()
            if trail in self.arrays:
                trail = (*trail, self.arrays[trail])
            trail = (*trail, tomllib.loads(f"name = {name}")["name"] if name[0] in "\"'" else name)
            self.lines.setdefault(trail, line)
            if not self.take("."):
                return trail

    def pair(self, table: KeyTrail) -> None:
        trail = self.key(table)
        self.take("=")
        self.value(trail)

    def value(self, trail: KeyTrail) -> None:
        self.lines.setdefault(trail, self.tokens[0][1])
        if self.take("["):
            position = 0
            while not self.take("]"):
                if not self.take("\n", ","):
                    self.value((*trail, position))
                    position += 1
        elif self.take("{"):
            while not self.take("}"):
                if not self.take("\n", ","):
                    self.pair(trail)
        else:
            while self.tokens[0][0] not in ("\n", ",", "]", "}"):
                self.tokens.popleft()

    def document(self) -> dict[KeyTrail, int]:
        table: KeyTrail = ()
        while self.tokens:
            line = self.tokens[0][1]
            if self.take("["):
                array, table = self.take("["), self.key(())
                if array:
                    self.arrays[table] = self.arrays.get(table, -1) + 1
                    table = (*table, self.arrays[table])
                self.lines[table] = line
            elif not self.take("\n", "]"):
                self.pair(table)
        return self.lines


def key_lines(text: str) -> dict[KeyTrail, int]:
    """Map each key to its line."""
    return _LineScanner(text).document()
