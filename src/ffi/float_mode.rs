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

    // Writing the register is slow and reading it is not, so it is written only when it differs.
    let host = Mode::get();
    if host != host.with_default_control() {
        host.with_default_control().set();
    }
    let result = apart(body);
    if Mode::get() != host {
        host.set();
    }
    result
}

/// MXCSR.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, PartialEq)]
struct Mode(u32);

#[cfg(target_arch = "x86_64")]
impl Mode {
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

/// FPCR and FPSR.
#[cfg(target_arch = "aarch64")]
#[derive(Clone, Copy, PartialEq)]
struct Mode {
    control: u64,
    flags: u64,
}

#[cfg(target_arch = "aarch64")]
impl Mode {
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
