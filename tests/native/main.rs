//! The library as C, C++ and Fortran programs see it. Each test compiles a program, links it with
//! the library that cargo has just built, and runs it.

mod abi;
mod bindings;
mod examples;
mod fluent;
mod header;
mod hosts;
mod samples;
mod support;
