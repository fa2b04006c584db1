"""Where output goes: consoles that lack characters, pipes that close, and files that are replaced only whole."""

import codecs
import errno
import os
import re
import shutil
import stat
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from ...model.faults import usage
from ...model.text import Text

_PLAIN = {"≤": "<=", "≥": ">=", "·": ".", "×": "x", "−": "-", "±": "+/-", "†": "+", "′": "'", "√": "sqrt", "Σ": "sum"}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
_MOST_LINKS = 40
_EXISTS = Text(
    "The file exists, and was left as it is. Choose another name{}.",
    "ファイルが既にあり、変更していません。別の名前にしてください{}。",
)


def _substitute(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    name = unicodedata.name(sign, "")
    spelled = name.split()[-1].lower() if name.startswith("GREEK") else unicodedata.normalize("NFKC", sign)
    return _PLAIN.get(sign, spelled).encode("ascii", "backslashreplace").decode(), error.start + 1


codecs.register_error("slabcheck", _substitute)


def inert(text: str) -> str:
    """A user's text with its control characters spelled out, so that no terminal or parser acts on them."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text.replace("\r\n", "\n"))


def one_line(text: str) -> str:
    return re.sub(r"[\t\n]+", " ", inert(text))


class Stream:
    """Text out. When the reader of a pipe has gone, the rest is dropped, and the run still ends with its verdict."""

    def __init__(self, file: TextIO, named: bool = False, replaces: bool = False) -> None:
        """`named` is for a file that an option names, and `replaces` for one that will take the place of another."""
        self.file, self.named, self.replaces = file, named, replaces
        self.encoding = codecs.lookup(file.encoding or "utf-8").name
        self.discard = False
        """Set this to leave a file as it was."""

    @property
    def is_file(self) -> bool:
        """Named by an option, or redirected by the shell."""
        try:
            return self.named or stat.S_ISREG(os.fstat(self.file.fileno()).st_mode)
        except (OSError, ValueError):
            return False

    def loses(self, text: str) -> bool:
        """Whether a file or a pipe in this encoding would not keep the text. A terminal only shows it."""
        return self.encoding != "utf-8" and not self.file.isatty() and self.showable(text) != text

    def showable(self, text: str) -> str:
        return text.encode(self.encoding, "slabcheck").decode(self.encoding)

    def write(self, text: str) -> None:
        with self._reader_may_go():
            self.file.write(self.showable(text))
            self.file.flush()

    def write_utf8(self, data: bytes) -> None:
        """Bytes whose line ends are final."""
        if not hasattr(self.file, "buffer"):
            self.write(data.decode())
            return
        self.write_bytes(data if self.encoding == "utf-8" else data.decode().encode(self.encoding, "slabcheck"))

    def write_bytes(self, data: bytes) -> None:
        with self._reader_may_go():
            self.file.buffer.write(data)
            self.file.buffer.flush()

    @contextmanager
    def _reader_may_go(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            # Windows reports a closed pipe as EINVAL.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.file.fileno())


def refuse_input(target: Path, inputs: Iterable[Path]) -> None:
    for path in inputs if target.exists() else ():
        with suppress(OSError):
            if path.samefile(target):
                text = Text(
                    "This is an input, and is never replaced. Choose another name.",
                    "入力ファイルは上書きしません。別の名前にしてください。",
                )
                raise usage(str(target), text)


def refuse_existing(target: Path, option: str = "") -> None:
    if os.path.lexists(target):
        raise usage(
            str(target), _EXISTS.fill(Text(", or add {}", " (上書きするには {})").fill(option) if option else "")
        )


def _descriptor(target: Path) -> int | None:
    """The open file that a name such as /dev/stdout stands for. Opening it anew would wipe a log that it leads to."""
    folders = {os.path.realpath(folder) for folder in ("/dev/fd", "/proc/self/fd")}
    for _ in range(_MOST_LINKS):
        if target.name.isdecimal() and os.path.realpath(target.parent) in folders:
            return int(target.name)
        if not target.is_symlink():
            break
        target = target.parent / target.readlink()
    return None


@contextmanager
def replacing(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Stream]:
    """A file that takes the place of `target` once it is whole. `inputs` may grow meanwhile, and is read again then."""
    draft = None
    try:
        refuse_input(target, inputs)
        real, descriptor = Path(os.path.realpath(target)), _descriptor(target)
        if descriptor is None and (not target.exists() or target.is_file()):
            draft = real.with_name(f".slabcheck-{os.urandom(6).hex()}.part")
        name = draft or (target if descriptor is None else os.dup(descriptor))
        with open(name, "x" if draft else "w", encoding="utf-8", newline="") as file:  # noqa: PTH123
            stream = Stream(file, named=True, replaces=bool(draft) and target.exists())
            yield stream
        if draft and not stream.discard:
            refuse_input(target, inputs)
            if real.exists():
                shutil.copymode(real, draft)
            draft.replace(real)
    except OSError as error:
        text = Text(
            "This cannot be written ({}). Check that its folder exists, and that it is not open elsewhere.",
            "書き込めません ({})。フォルダーの有無と、他で開いていないかを確認してください。",
        )
        raise usage(str(target), text.fill(error.strerror or error)) from None
    finally:
        if draft:
            with suppress(OSError):
                draft.unlink()
