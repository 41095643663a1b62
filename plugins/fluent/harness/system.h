/* What a stand-in host needs from Linux or Windows. Include it before any other header. */
#ifndef STAND_IN_SYSTEM_H
#define STAND_IN_SYSTEM_H

#if defined(_WIN32)
#define WIN32_LEAN_AND_MEAN
#include <stdlib.h>
#include <windows.h>
#undef far /* a keyword of 16-bit compilers */

static inline void *open_library(const char *path) { return LoadLibraryA(path); }
static inline int close_library(void *library) { return !FreeLibrary(library); }
static inline int is_loaded(const char *path) { return GetModuleHandleA(path) != NULL; }
static inline void set_variable(const char *name, const char *value) { _putenv_s(name, value); }

static inline void *find_symbol(void *library, const char *name)
{
    return __extension__(void *) GetProcAddress(library, name);
}

/* Invalid operation, division by zero and overflow, in SSE and in the x87 unit. */
static inline void trap_exceptions(void)
{
    const unsigned exceptions = 0x0d;
    unsigned short control;

    __asm__ volatile("fnclex; fnstcw %0" : "=m"(control));
    control &= ~exceptions;
    __asm__ volatile("fldcw %0" : : "m"(control));
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~(exceptions << 7));
}
#else
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <dlfcn.h>
#include <fenv.h>
#include <stdlib.h>

static inline void *open_library(const char *path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
static inline int close_library(void *library) { return dlclose(library); }
static inline int is_loaded(const char *path) { return dlopen(path, RTLD_NOW | RTLD_NOLOAD) != NULL; }
static inline void set_variable(const char *name, const char *value) { setenv(name, value, 1); }
static inline void *find_symbol(void *library, const char *name) { return dlsym(library, name); }
static inline void trap_exceptions(void) { feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW); }
#endif

#endif
