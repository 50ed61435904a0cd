//! The command line. docs/api.md describes it.

fn main() -> std::process::ExitCode {
    boresight::cli::main()
}
