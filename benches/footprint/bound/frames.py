"""Each function's frame and calls, from the machine code of a Thumb-2 image."""

import re
import subprocess
from bisect import bisect_right
from dataclasses import dataclass, field
from pathlib import Path

# A line of the listing that is neither data nor a filler: its mnemonic, and its operands.
INSTRUCTION = re.compile(r"^ *\w+:\t[^\t\n]*\t(?!nop)([a-z0-9]+)\S*\t?([^\t\n]*)", re.MULTILINE)
# What LLD puts between functions.
PADDING = re.compile(r"(\td4d4 .*\n *\w+:)*\td4d4 .*\n\Z")
CONDITION = "(?:eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)?"
BRANCH = re.compile(rf"(?:b{CONDITION}|cbn?z) (?:r\d, )?([0-9a-f]+) <")
CALL = re.compile(rf"bl{CONDITION} ([0-9a-f]+) <")
PUSH = re.compile(r"(?:push|stmdb sp!,) \{([^-]*)\}")
GROWTH = re.compile(r"subw? sp, (?:sp, )?#(\d+)$|strd? .*\[sp, #-(\d+)\]!")
SHRINKING = re.compile(
    rf"addw?{CONDITION} sp, (sp, )?#\d|ldmia{CONDITION} sp!|ldr.*\[sp\], #\d|pop"
)
WRITES_SP = re.compile(
    r"(?!stm|ldm|str|cmp)\w+ sp,|.*sp!|.*\[sp[^]]*\][!,]|v?push|msr [mp]sp", re.IGNORECASE
)
RETURN = re.compile(r"bx\w* lr|(pop|ldmia\w* sp!).*pc\}|ldr\w* pc, \[sp\], ")
WRITES_PC = re.compile(r"\w+ pc,|.*pc\}")
# After one of these the next instruction does not run. A call can come last if it never returns.
END = re.compile(r"(b|bl|bx|udf) |(pop|ldmia) .*pc\}|(ldr|mov) pc,")


@dataclass
class Function:
    """A function, with the sequences that the compiler has outlined from it."""

    name: str
    frame: int = 0
    # The addresses that it calls, and those that it jumps to once its frame is gone.
    calls: set[int] = field(default_factory=set)
    jumps: set[int] = field(default_factory=set)
    # The same for an address in a register.
    calls_register: bool = False
    jumps_register: bool = False
    # An instruction whose effect on the stack is not known.
    unknown: str | None = None


class Image:
    """A linked program."""

    def __init__(self, path: Path) -> None:
        symbols = re.findall(r"^(\w+) [tTW] (.*)", run("arm-none-eabi-nm", path), re.MULTILINE)
        self.addresses = {name: int(address, 16) & ~1 for address, name in symbols}
        self.code: dict[int, tuple[str, list[str]]] = {}
        text = run("arm-none-eabi-objdump", "-dC", path)
        for address, name, body in re.findall(r"^(\w+) <(.*)>:\n((?:.+\n)*)", text, re.MULTILINE):
            lines = INSTRUCTION.findall(PADDING.sub("", body))
            self.code[int(address, 16)] = name, [" ".join(line) for line in lines]
        self.starts = sorted(self.code)
        self.functions: dict[int, Function] = {}

    def function(self, start: int) -> Function:
        """The function at this address. Its frame is all that it pushes, on any path."""
        if start in self.functions:
            return self.functions[start]
        name, instructions = self.code[start]
        function = self.functions[start] = Function(name)
        outlined_frame = 0
        for instruction in instructions:
            if branch := BRANCH.match(instruction) or CALL.match(instruction):
                is_call = branch.re is CALL
                target = self.starts[bisect_right(self.starts, int(branch[1], 16)) - 1]
                if self.code[target][0].startswith("OUTLINED_FUNCTION") and target != start:
                    part = self.function(target)
                    outlined_frame = max(outlined_frame, part.frame)
                    take_in(function, part, is_call)
                elif is_call:
                    function.calls.add(target)
                elif target != start:
                    function.jumps.add(target)
            else:
                follow(function, instruction)
        function.frame += outlined_frame
        if not instructions or not END.match(instructions[-1]):
            function.unknown = "no return at its end"
        return function


def follow(function: Function, instruction: str) -> None:
    """Adds the effect of an instruction that names no address."""
    if pushed := PUSH.match(instruction):
        function.frame += 4 * len(pushed[1].split(","))
    elif growth := GROWTH.match(instruction):
        function.frame += int(growth[1] or growth[2])
    elif RETURN.match(instruction) or SHRINKING.match(instruction):
        pass
    elif instruction.startswith("blx"):
        function.calls_register = True
    elif instruction.startswith(("bx", "mov pc,")):
        function.jumps_register = True
    elif WRITES_SP.match(instruction) or WRITES_PC.match(instruction):
        function.unknown = instruction


def take_in(function: Function, part: Function, is_called: bool) -> None:
    """Makes the calls of an outlined sequence those of the function that runs it."""
    function.calls |= part.calls
    function.calls_register |= part.calls_register
    if is_called:
        function.calls |= part.jumps
        function.calls_register |= part.jumps_register
    else:
        function.jumps |= part.jumps
        function.jumps_register |= part.jumps_register
    function.unknown = function.unknown or part.unknown


def run(*command: str | Path) -> str:
    """What a program prints."""
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
