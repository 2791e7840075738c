"""Prints a bound on the stack that some functions take, and then the chain of calls that reaches it.

It fails on recursion, on a frame of unknown size, and on a call that it cannot follow.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from frames import Function, Image
from pointers import Call, Program

# Each function of a chain, with the octets that it adds.
Chain = tuple[tuple[int, str], ...]


class Graph:
    """The calls of a program, with the frames of its image."""

    def __init__(self, image: Image, program: Program, calls_back: bool) -> None:
        self.image, self.program, self.calls_back = image, program, calls_back
        self.symbols = {
            image.addresses[name]: symbol
            for symbol in program.bodies
            if (name := symbol.strip('@"')) in image.addresses
        }
        self.chains: dict[tuple[int, Call], Chain] = {}
        self.open: list[str] = []
        # Why there is no bound, or none can be shown.
        self.faults: set[str] = set()

    def deepest(self, roots: list[str]) -> Chain:
        """The deepest chain from any of the roots."""
        # A walk finds more pointers that are loose, which the next must allow for.
        while True:
            loose = len(self.program.loose)
            self.chains, self.faults = {}, set()
            chains = [self.chain(self.image.addresses[r], Call(f"@{r}")) for r in roots]
            if len(self.program.loose) == loose:
                return max(chains, key=depth)

    def chain(self, address: int, call: Call) -> Chain:
        """The deepest chain that starts with this call."""
        key = address, call
        function = self.image.function(address)
        if key in self.chains:
            if not self.chains[key]:
                cycle = self.open[self.open.index(function.name) :]
                self.faults.add("recursion: " + " calls ".join([*cycle, function.name]))
            return self.chains[key]
        if function.unknown:
            self.faults.add(f"{function.name} has an unknown frame: {function.unknown}")

        self.chains[key] = ()
        self.open.append(function.name)
        chains: list[Chain] = [((function.frame, function.name),)]
        for target, callee, keeps_frame in self.callees(function, call):
            link = function.frame if keeps_frame else 0, function.name
            chains.append((link, *self.chain(target, callee)))
        self.open.pop()
        self.chains[key] = max(chains, key=depth)
        return self.chains[key]

    def callees(self, function: Function, call: Call) -> Iterator[tuple[int, Call, bool]]:
        """What a function calls, and whether its frame stays meanwhile."""
        # The machine code also has calls that the IR lacks, such as of `memcpy`.
        unexplained = function.calls | function.jumps
        if call.symbol in self.program.bodies:
            for is_direct, targets in self.program.calls(call):
                if not targets and not self.calls_back:
                    self.faults.add(f"{function.name} has a call with no known target")
                for callee in targets:
                    # What the image lacks is an instruction to LLVM, or has been found dead.
                    address = self.image.addresses.get(callee.symbol.strip('@"'))
                    if address is not None:
                        is_called = is_direct and address in function.calls
                        unexplained.discard(address)
                        yield address, callee, is_called or function.calls_register
        elif function.calls_register or function.jumps_register:
            self.faults.add(f"{function.name} calls through a register, and has no IR")
        for address in sorted(unexplained):
            yield address, Call(self.symbols.get(address, "")), address in function.calls


def depth(chain: Chain) -> int:
    """The octets that a chain takes."""
    return sum(frame for frame, _ in chain)


def main() -> None:
    """Reads the command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("image", type=Path, help="the linked program")
    parser.add_argument("ir", type=Path, help="its Rust code, from --emit=llvm-ir with fat LTO")
    parser.add_argument("roots", nargs="+", help="the functions, by their symbols")
    parser.add_argument(
        "--calls-back", action="store_true", help="count nothing for the callbacks of a C program"
    )
    arguments = parser.parse_args()
    graph = Graph(Image(arguments.image), Program(arguments.ir), arguments.calls_back)
    chain = graph.deepest(arguments.roots)
    if graph.faults:
        sys.exit("\n".join(["the stack has no bound:", *sorted(graph.faults)]))
    print(depth(chain))
    for frame, name in chain:
        print(f"{frame:6} {name}")


if __name__ == "__main__":
    main()
