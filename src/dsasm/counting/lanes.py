"""A small compiler, through LLVM, for arithmetic on vectors of eight doubles.

Each position in a vector is called a lane. A Python function given to `compile_function` is run
once, on objects of the classes `Index`, `Array` and `Lanes`. They compute nothing, but record each
operation as an LLVM instruction. In each, `code` is the builder of those instructions.

The record compiles in a few hundredths of a second, so nothing is cached and no file is written.
"""

import ctypes
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, cast

import llvmlite.binding as llvm
import numpy as np
from llvmlite import ir
from numpy.ctypeslib import ndpointer
from numpy.typing import NDArray

LANES = 8

_INTEGER = ir.IntType(64)
_VECTOR = ir.VectorType(ir.DoubleType(), LANES)
_ALIGNMENT = 8 * LANES
_MAY_FUSE = ("contract",)  # allows fused multiply-add and nothing else; reordering is not exact


@dataclass(frozen=True)
class Index:
    """An integer whose value is known only when the compiled code runs."""

    code: Any
    value: Any

    def __add__(self, other: "Index | int") -> "Index":
        return Index(self.code, self.code.add(self.value, _integer(other)))

    def __sub__(self, other: "Index | int") -> "Index":
        return Index(self.code, self.code.sub(self.value, _integer(other)))

    def __rmul__(self, other: int) -> "Index":
        return Index(self.code, self.code.mul(self.value, _integer(other)))

    def __mod__(self, other: int) -> "Index":
        return Index(self.code, self.code.urem(self.value, _integer(other)))

    def as_lanes(self) -> "Lanes":
        """Return this integer as a double in each of the eight lanes."""
        number, vector = self.code.sitofp(self.value, ir.DoubleType()), _vector(0)
        for lane in range(LANES):
            vector = self.code.insert_element(vector, number, _integer(lane))
        return Lanes(self.code, vector)

    def at_most(self, other: "Index | int") -> "Index":
        """Return the smaller of this integer and `other`."""
        is_larger = self.code.icmp_signed(">", self.value, _integer(other))
        return Index(self.code, self.code.select(is_larger, _integer(other), self.value))


@dataclass(frozen=True)
class Lanes:
    """A vector of eight doubles in the compiled code.

    Arithmetic acts on each lane separately. A plain number stands for eight copies of itself.
    """

    code: Any
    value: Any

    def __add__(self, other: "Lanes | float") -> "Lanes":
        return Lanes(self.code, self.code.fadd(self.value, _vector(other), flags=_MAY_FUSE))

    def __sub__(self, other: "Lanes | float") -> "Lanes":
        return Lanes(self.code, self.code.fsub(self.value, _vector(other), flags=_MAY_FUSE))

    def __mul__(self, other: "Lanes | float") -> "Lanes":
        return Lanes(self.code, self.code.fmul(self.value, _vector(other), flags=_MAY_FUSE))

    def __neg__(self) -> "Lanes":
        return Lanes(self.code, self.code.fneg(self.value))

    __rmul__ = __mul__


@dataclass(frozen=True)
class Array:
    """An array of `Lanes` in memory. Indices are not checked."""

    code: Any
    address: Any

    def __getitem__(self, k: Index | int) -> Lanes:
        return Lanes(
            self.code, self.code.load(self.after(k).address, align=_ALIGNMENT, typ=_VECTOR)
        )

    def __setitem__(self, k: Index | int, x: Lanes | float) -> None:
        self.code.store(_vector(x), self.after(k).address, align=_ALIGNMENT)

    def after(self, k: Index | int) -> "Array":
        """Return a view of the array without its first k entries."""
        return Array(self.code, self.code.gep(self.address, [_integer(k)], source_etype=_VECTOR))


def loop(start: Index | int, stop: Index | int, step: int = 1) -> Iterator[Index]:
    """Record a loop over range(start, stop, step), when used in a `for` statement.

    At least one end must be an `Index`. Python runs the body only once, to record it. So a value
    can pass from one iteration to the next only through an `Array`.
    """
    code = next(end.code for end in (start, stop) if isinstance(end, Index))
    before = code.block
    test, body, end = (code.append_basic_block() for _ in range(3))
    code.branch(test)
    code.position_at_end(test)
    counter = code.phi(_INTEGER)
    counter.add_incoming(_integer(start), before)
    code.cbranch(code.icmp_signed("<" if step > 0 else ">", counter, _integer(stop)), body, end)
    code.position_at_end(body)
    yield Index(code, counter)
    counter.add_incoming(code.add(counter, _integer(step)), code.block)
    code.branch(test)
    code.position_at_end(end)


def target(cpu: str | None = None) -> Any:
    """Return LLVM's target machine for this CPU, or for a named one of the same architecture."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    features = ""
    if cpu is None:
        try:
            cpu, features = llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
        except RuntimeError:  # LLVM cannot tell, so assume nothing
            cpu = ""
    architecture = llvm.Target.from_triple(llvm.get_process_triple())
    return architecture.create_target_machine(cpu=cpu, features=features, opt=2, jit=True)


def record(function: Callable[..., None]) -> Any:
    """Return the LLVM module of a function whose parameters are annotated `Index` or `Array`."""
    kinds = _parameters(function)
    types = [_INTEGER if kind is Index else ir.PointerType() for kind in kinds]
    module = ir.Module()
    module.triple = llvm.get_process_triple()
    recorded = ir.Function(module, ir.FunctionType(ir.VoidType(), types), function.__name__)
    code = ir.IRBuilder(recorded.append_basic_block())
    function(*(kind(code, value) for kind, value in zip(kinds, recorded.args, strict=True)))
    code.ret_void()
    return llvm.parse_assembly(str(module))


def compile_function(function: Callable[..., None], cpu: str | None = None) -> Callable[..., None]:
    """Compile a function to machine code, and return a callable that runs it.

    The callable takes an integer for each `Index`, and an array from `zeros` for each `Array`. It
    releases the GIL. Raises `OSError` if the system forbids executable memory. That is checked
    first, because LLVM would end the process.
    """
    llvm.check_jit_execution()
    engine = llvm.create_mcjit_compiler(record(function), target(cpu))
    engine.finalize_object()
    types = [
        ctypes.c_int64 if kind is Index else ndpointer(np.float64, flags="C")
        for kind in _parameters(function)
    ]
    compiled: Any = ctypes.CFUNCTYPE(None, *types)(engine.get_function_address(function.__name__))
    compiled.engine = engine  # which owns the code's memory
    return cast(Callable[..., None], compiled)


def zeros(length: int) -> NDArray[np.float64]:
    """Return zeroed memory for an `Array`: `length` rows, with a column for each lane.

    It is aligned as the compiled code assumes.
    """
    memory = np.zeros((length + 1) * LANES)
    start = -memory.ctypes.data % _ALIGNMENT // memory.itemsize
    return memory[start : start + length * LANES].reshape(length, LANES)


def _parameters(function: Callable[..., None]) -> list[Any]:
    return [kind for name, kind in function.__annotations__.items() if name != "return"]


def _integer(k: Index | int) -> Any:
    return k.value if isinstance(k, Index) else ir.Constant(_INTEGER, k)


def _vector(x: Lanes | float) -> Any:
    return x.value if isinstance(x, Lanes) else ir.Constant(_VECTOR, [float(x)] * LANES)
