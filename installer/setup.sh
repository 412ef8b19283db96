# shellcheck shell=bash
# Installing packages and building, for the scripts that source this file from the root of the checkout.

# shellcheck disable=SC2034 # The package lists are read by those scripts.
readonly build_packages=(
    g++ cmake ninja-build ccache mold
    libassimp-dev libcgal-dev libhwy-dev libmeshoptimizer-dev libosd-dev libstb-dev
    libboost-graph-dev libcli11-dev libglm-dev libmimalloc-dev libtbb-dev libtinygltf-dev nlohmann-json3-dev
    qt6-base-dev qt6-3d-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools libqt6opengl6-dev
    qt6-qpa-plugins qt6-translations-l10n libgl1-mesa-dri fonts-inter
)
# shellcheck disable=SC2034
readonly test_packages=(xvfb xauth python3 python3-jsonschema)

is_debian_12() {
    grep -qsx 'VERSION_CODENAME=bookworm' /etc/os-release && command -v apt-get >/dev/null
}

# Installs those of the named Debian packages that are missing. Elsewhere it can only list them.
install_packages() {
    if ! is_debian_12; then
        echo "This is not Debian 12, so nothing is installed for you. Mortise needs your system's equivalents of:" >&2
        printf '  %s\n' "$@" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || {
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        }
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Configures build/ with the given CMake options; those of earlier runs stay.
configure() {
    cmake -S . -B build -G Ninja --log-level=WARNING "$@"
}

# Builds the named targets.
build() {
    cmake --build build --parallel "$(nproc)" --target "$@"
}

# Gives a command a virtual display of its own.
with_virtual_display() {
    env -u WAYLAND_DISPLAY xvfb-run --auto-servernum --server-args='-screen 0 1920x1200x24' "$@"
}
