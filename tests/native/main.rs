//! The library as C, C++ and Fortran programs see it. Each test compiles a program, links it with
//! the library, and runs it. The ignored tests belong to `make test-platforms`.

mod abi;
mod bindings;
mod examples;
mod flang;
mod fluent;
mod header;
mod hosts;
mod packages;
mod platform;
mod samples;
mod support;
mod windows;
