"""The deepest stack that a set of objects can reach, from three files that GCC writes for each.

NAME.ci has frames and calls, NAME.symbols says whose address is taken, and NAME.gimple has types.
A call through a pointer may reach any function of the same parameters whose address is taken, so
a new hook needs no entry in any list. The library has no recursion: a cycle of direct calls is an
error, and a pointer is taken not to lead back to a function that is already on the stack.
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

# For what GCC has no frame of: memcpy and its kin, libgcc's helpers, the red zone of x86-64.
# The deepest known is a 64-bit division on Cortex-M0+, with 96 bytes.
LEAF_ALLOWANCE = 128

FRAME = re.compile(r'^node: \{ title: "([^"]+)" label: ".*\\n(\d+) bytes \(([a-z,]+)\)', re.MULTILINE)
CALL = re.compile(r'^edge: \{ sourcename: "([^"]+)" targetname: "([^"]+)"', re.MULTILINE)
ADDRESS_TAKEN = re.compile(r"^(\S+)/\d+ \(.*\n  Type: function.*\n(?:  .*\n)*?  Address is taken", re.MULTILINE)
BODY = re.compile(r"^;; Function \S+ \(([^,]+),.*?^([^\n]*)\n\{\n(.*?)^\}", re.MULTILINE | re.DOTALL)


class Unbounded(Exception):
    pass


@dataclass
class Function:
    name: str
    object_stem: Path
    frame: int
    calls: set = field(default_factory=set)
    parameters: tuple = None
    pointer_types: set = field(default_factory=set)  # the parameters of the pointers that it calls


def last_list(text):
    """The items in the parentheses with which the text ends."""
    items, depth, end = [], 0, len(text) - 1
    for index in range(end, -1, -1):
        depth += {")": 1, "(": -1}.get(text[index], 0)
        if depth == 0 or (depth == 1 and text[index] == ","):
            items.insert(0, text[index + 1:end].strip())
            end = index
        if depth == 0:
            break
    return items


def shape(parameter):
    """As much of a type as no typedef can change: the struct that it points at, and if as const."""
    if "(" in parameter:
        return "pointer"
    struct_pointer = re.match(r"(const )?struct \w+ \*", parameter)
    return struct_pointer[0] if struct_pointer else "pointer" if "*" in parameter else "value"


def parameters_of(declaration):
    return tuple(shape(item) for item in last_list(declaration) if item not in ("", "void"))


def called_pointer_types(header, body):
    declarations = last_list(header) + re.findall(r"^  (.*\(\*.*);$", body, re.MULTILINE)
    pointers = {}
    for declaration in declarations:
        pointer = re.fullmatch(r"(.*\)) (\S+)", declaration)
        if pointer:
            pointers[pointer[2]] = parameters_of(pointer[1])
    callees = re.findall(r"^  (?:.* = )?([\w.$]*_\d+)(?:\(D\))? \(", body, re.MULTILINE)
    # The versions of a variable `step` are step_1, step_2 and so on.
    names = {name for callee in callees for name in (callee, callee.rpartition("_")[0])}
    return {pointers[name] for name in names if name in pointers}


class CallGraph:
    def __init__(self, objects):
        self.functions = {}  # by GCC's title, which for a static function is FILE:NAME
        self.hooks = set()
        self.reachable_hooks = []  # these two are of the search under way
        self.deepest_paths = {}
        for path in objects:
            self.read(Path(path))
        self.hooks &= self.functions.keys()
        self.check_types()

    def read(self, path):
        graph = path.with_suffix(".ci").read_text()
        titles = {}
        for title, frame, kind in FRAME.findall(graph):
            name = title.rpartition(":")[2]
            if kind == "dynamic":
                raise Unbounded(f"the frame of {name} has no fixed size")
            titles[name] = title
            self.functions[title] = Function(name, path.with_suffix(""), int(frame))
        for caller, callee in CALL.findall(graph):
            self.functions[caller].calls.add(callee)
        for name in ADDRESS_TAKEN.findall(path.with_suffix(".symbols").read_text()):
            self.hooks.add(titles.get(name, name))
        # A file that holds only tables has no code to dump.
        for name, header, body in BODY.findall(path.with_suffix(".gimple").read_text() if titles else ""):
            function = self.functions[titles[name]]
            function.parameters = parameters_of(header)
            function.pointer_types = called_pointer_types(header, body)

    def check_types(self):
        """A type that was misread would hide a path, and so is an error."""
        for title, function in self.functions.items():
            if "__indirect_call" in function.calls and not function.pointer_types:
                raise Unbounded(f"{function.name} calls a pointer whose type is unknown")
            if title in self.hooks and function.parameters is None:
                raise Unbounded(f"the type of {function.name} is unknown")

    def deepest_from(self, title, stack=(), direct_run=()):
        """The heaviest path, and the functions of `stack` that a pointer was not followed to."""
        if title in direct_run:
            cycle = direct_run[direct_run.index(title):] + (title,)
            raise Unbounded("recursion: " + " > ".join(self.functions[step].name for step in cycle))
        if title in stack:
            return [], {title}
        if title in self.deepest_paths:
            return self.deepest_paths[title], set()
        function = self.functions[title]
        stack += (title,)
        branches = [self.deepest_from(callee, stack, direct_run + (title,))
                    for callee in sorted(function.calls) if callee in self.functions]
        branches += [self.deepest_from(hook, stack) for hook in self.reachable_hooks
                     if self.functions[hook].parameters in function.pointer_types]
        path = [function] + max((path for path, _ in branches), key=stack_bytes, default=[])
        avoided = set().union(*(avoided for _, avoided in branches))
        if not avoided:
            self.deepest_paths[title] = path
        return path, avoided - {title}

    def deepest(self, unlinked=frozenset()):
        """The heaviest path from any function that another file can call.

        None starts at an `unlinked` function, an (object, name), and no pointer leads to one.
        """
        linked = {title for title, function in self.functions.items()
                  if (function.object_stem, function.name) not in unlinked}
        self.reachable_hooks, self.deepest_paths = sorted(self.hooks & linked), {}
        return max((self.deepest_from(title)[0] for title in sorted(linked) if ":" not in title),
                   key=stack_bytes)


def stack_bytes(path):
    return sum(function.frame for function in path) + LEAF_ALLOWANCE
