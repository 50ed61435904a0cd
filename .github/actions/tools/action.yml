name: Tools
description: The versions of Rust and Node.js that the site is published and tested with.

runs:
  using: composite
  steps:
    # The WebAssembly build uses unstable flags, which any new compiler may change.
    - shell: bash
      env:
        RUST: 1.95.0
      run: |
        rustup toolchain install "$RUST" --profile minimal --component rust-src,clippy,rustfmt
        rustup default "$RUST"
    - uses: actions/setup-node@v7
      with:
        node-version: 20
