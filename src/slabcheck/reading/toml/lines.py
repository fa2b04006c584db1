"""The line of each key in valid TOML. No TOML library for Python keeps positions."""

import re
import tomllib
from collections import deque

from .syntax import STRING

Trail = tuple[str | int, ...]
_TOKEN = re.compile(rf"#.*|{STRING}|[\[\]{{}}=,.\n]|[^\s\[\]{{}}=,.#\"']+")


class _Scanner:
    def __init__(self, text: str) -> None:
        self.lines: dict[Trail, int] = {(): 1}
        self.arrays: dict[Trail, int] = {}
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

    def key(self, trail: Trail) -> Trail:
        while True:
            name, line = self.tokens.popleft()
            if trail in self.arrays:
                trail = (*trail, self.arrays[trail])
            trail = (*trail, tomllib.loads(f"name = {name}")["name"] if name[0] in "\"'" else name)
            self.lines.setdefault(trail, line)
            if not self.take("."):
                return trail

    def pair(self, table: Trail) -> None:
        trail = self.key(table)
        self.take("=")
        self.value(trail)

    def value(self, trail: Trail) -> None:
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

    def document(self) -> dict[Trail, int]:
        table: Trail = ()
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


def key_lines(text: str) -> dict[Trail, int]:
    """Keys are by their way from the root, with positions in lists."""
    return _Scanner(text).document()
