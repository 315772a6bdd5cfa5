#!/usr/bin/env bash
# Solves tube.toml with OpenFOAM on three meshes, and once on a planar mesh by mistake.
# The results go to the folder that you name, or else beside this script, and the runs to work/ there.
# Run: bash examples/openfoam/run.sh out/openfoam
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
out=${1:-$here}
export WM_PROJECT_DIR=${WM_PROJECT_DIR:-/usr/share/openfoam}
if ! command -v simpleFoam >/dev/null; then
  echo "OpenFOAM was not found. On Debian: apt-get install openfoam" >&2
  exit 1
fi

# solve NAME REFINEMENT MESH_DICTIONARY
solve() {
  local run=$out/work/$1
  echo "$1: see $run/log"
  mkdir -p "$run"
  rm -rf "$run"/{0,2000,2050,constant,system,VTK}
  cp -R "$here"/case/. "$run"
  sed -e "s/^end .*/end $((6 * $2));/" -e "s/^heated .*/heated $((24 * $2));/" \
    -e "s/^across .*/across $((4 * $2));/" "$here/case/system/$3" >"$run/system/blockMeshDict"
  (
    cd "$run"
    blockMesh
    simpleFoam
    # The temperature is then solved in that flow, by 50 more iterations.
    cp 0/T 2000
    sed -e 's/2000;/2050;/' "$here/case/system/controlDict" >system/controlDict
    scalarTransportFoam
    cp 2000/p 2050
    foamToVTK -latestTime -fields '(T U p)' -no-point-data
  ) >"$run/log" 2>&1
  cp "$run"/VTK/*/internal.vtu "$out/$1.vtu"
  cp "$run"/VTK/*/boundary/heated.vtp "$out/$1-wall.vtp"
}

solve coarse 1 blockMeshDict
solve medium 2 blockMeshDict
solve fine 4 blockMeshDict
solve planar 2 blockMeshDict.planar
