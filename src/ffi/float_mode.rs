//! The host may trap floating-point exceptions, flush denormals or round another way. The library
//! works in the default mode, and gives the host its mode and its exception flags back.

use std::arch::asm;

/// Runs `body` in the default floating-point mode.
#[inline(always)]
pub fn with_default<T>(body: impl FnOnce() -> T) -> T {
    /// A call of its own, so that the compiler cannot move arithmetic across the switches.
    #[inline(never)]
    fn apart<T>(body: impl FnOnce() -> T) -> T {
        std::hint::black_box(body())
    }

    #[cfg(all(target_arch = "x86_64", windows, target_env = "gnu"))]
    let body = || switched::<X87, T>(|| apart(body));
    switched::<Mode, T>(|| apart(body))
}

/// The control and the exception flags of a floating-point unit.
trait Unit: Copy + PartialEq {
    fn with_default_control(self) -> Self;
    fn get() -> Self;
    fn set(self);
}

#[inline(always)]
fn switched<U: Unit, T>(body: impl FnOnce() -> T) -> T {
    // Writing the register is slow and reading it is not, so it is written only when it differs.
    let host = U::get();
    if host != host.with_default_control() {
        host.with_default_control().set();
    }
    let result = body();
    if U::get() != host {
        host.set();
    }
    result
}

/// MXCSR.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, PartialEq)]
struct Mode(u32);

#[cfg(target_arch = "x86_64")]
impl Unit for Mode {
    #[inline(always)]
    fn with_default_control(self) -> Self {
        const FLAGS: u32 = 0x3f;
        const ALL_MASKED_ROUND_TO_NEAREST: u32 = 0x1f80;
        Self(self.0 & FLAGS | ALL_MASKED_ROUND_TO_NEAREST)
    }

    #[inline(always)]
    fn get() -> Self {
        let mut word = 0;
        // SAFETY: stores four bytes into a local.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
        Self(word)
    }

    #[inline(always)]
    fn set(self) {
        // SAFETY: the word is the default, or the host's own just before returning to it.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const self.0, options(nostack)) };
    }
}

/// The x87 unit, on which MinGW computes `exp`, `log` and `pow`. The package for Windows links other
/// ones (packaging/link-windows), but a plain `cargo build` cannot.
#[cfg(all(target_arch = "x86_64", windows, target_env = "gnu"))]
#[derive(Clone, Copy, PartialEq)]
struct X87 {
    control: u16,
    status: u16,
}

#[cfg(all(target_arch = "x86_64", windows, target_env = "gnu"))]
impl Unit for X87 {
    /// A host may keep either 53 or 64 bits: Microsoft's programs have the one and MinGW's the other.
    #[inline(always)]
    fn with_default_control(self) -> Self {
        const ALL_MASKED: u16 = 0x003f;
        const AT_LEAST_53_BITS: u16 = 0x0200;
        const ROUNDING: u16 = 0x0c00;
        Self { control: self.control & !ROUNDING | ALL_MASKED | AT_LEAST_53_BITS, ..self }
    }

    #[inline(always)]
    fn get() -> Self {
        let (mut control, mut status) = (0, 0);
        // SAFETY: stores two bytes into each of two locals.
        unsafe {
            asm!("fnstcw [{}]", "fnstsw [{}]", in(reg) &raw mut control, in(reg) &raw mut status, options(nostack, preserves_flags))
        };
        Self { control, status }
    }

    /// The status can be written only as part of the whole environment, whose first words they are.
    #[inline(always)]
    fn set(self) {
        let mut environment = [0u32; 7];
        // SAFETY: stores 28 bytes into a local.
        unsafe { asm!("fnstenv [{}]", in(reg) &raw mut environment, options(nostack)) };
        [environment[0], environment[1]] = [self.control.into(), self.status.into()];
        // SAFETY: the control is the default, or the host's own just before returning to it.
        unsafe { asm!("fldenv [{}]", in(reg) &raw const environment, options(nostack)) };
    }
}

/// FPCR and FPSR.
#[cfg(target_arch = "aarch64")]
#[derive(Clone, Copy, PartialEq)]
struct Mode {
    control: u64,
    flags: u64,
}

#[cfg(target_arch = "aarch64")]
impl Unit for Mode {
    #[inline(always)]
    fn with_default_control(self) -> Self {
        Self { control: 0, ..self }
    }

    #[inline(always)]
    fn get() -> Self {
        let (control, flags);
        // SAFETY: reads two registers that user code may read.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) flags, options(nostack, preserves_flags))
        };
        Self { control, flags }
    }

    #[inline(always)]
    fn set(self) {
        // SAFETY: the words are the default, or the host's own just before returning to it.
        unsafe {
            asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) self.control, in(reg) self.flags, options(nostack))
        };
    }
}
