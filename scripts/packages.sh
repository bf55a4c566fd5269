# shellcheck shell=bash
# Sourced by the other scripts.

# Installs the Debian packages that are missing. Where that cannot be done, it names them and carries on.
need_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This needs your system's counterparts of these Debian packages: $*" >&2
    return 0
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *"ok installed" ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

# A virtual display, and OpenGL in software.
need_display_packages() {
  need_packages xvfb xdotool xclip imagemagick libxkbcommon-x11-0 libxcursor1 libxi6 libegl1 libgl1 libgl1-mesa-dri libglx-mesa0
}

# Runs cargo for another target, with rustup's standard library for it, or else with Debian's Rust, which builds that.
# The arguments are the target, the crates of the standard library, the subcommand, and its own arguments.
cross_cargo() {
  local target=$1 crates=$2 command=$3
  if rustup target list --installed 2>/dev/null | grep -qx "$target" || timeout 120 rustup target add "$target" 2>/dev/null; then
    cargo "$command" --target "$target" "${@:4}"
    return
  fi
  echo "rustup cannot add $target, so Debian's Rust builds the standard library for it." >&2
  need_packages rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  # Called through cargo, clippy would be rustup's.
  local program=/usr/bin/cargo
  [[ $command != clippy ]] || program=/usr/bin/cargo-clippy
  CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
    "$program" "$command" --target "$target" "-Zbuild-std=$crates" "${@:4}"
}

# Runs `build` or `clippy` for WebAssembly. Further arguments go last.
browser_cargo() {
  cross_cargo wasm32-unknown-unknown std,panic_abort "$1" --locked --profile web \
    --target-dir "${CARGO_TARGET_DIR:-target}/browser" "${@:2}"
}
