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
