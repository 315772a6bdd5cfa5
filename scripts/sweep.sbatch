#!/usr/bin/env bash
#SBATCH --job-name=graetz
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --output=graetz-%A_%a.log
#
# One shard of a sweep for each task of a job array. From the Graetz folder, on a shared file system:
#
#   job=$(sbatch --parsable --array=1-8 scripts/sweep.sbatch examples/sweep.toml --out out/)
#   sbatch --dependency=afterany:$job --wrap 'scripts/graetz sweep --merge --out out/'
#
# The array may start anywhere and have a step. In one from 0, task 0 takes the last shard.
# To repeat some shards, give their numbers and the original count:
#
#   GRAETZ_SHARDS=8 sbatch --array=3,5 scripts/sweep.sbatch examples/sweep.toml --out out/
#
# Slurm runs a copy of this file, so from any other folder set GRAETZ to the path of scripts/graetz.
set -eu
task=$SLURM_ARRAY_TASK_ID
if [ -n "${GRAETZ_SHARDS:-}" ]; then
  count=$GRAETZ_SHARDS
  shard=$((task == 0 ? count : task))
else
  count=$SLURM_ARRAY_TASK_COUNT step=${SLURM_ARRAY_TASK_STEP:-1}
  if [ -n "${SLURM_ARRAY_TASK_MAX:-}" ] && ((SLURM_ARRAY_TASK_MAX - ${SLURM_ARRAY_TASK_MIN:?} != (count - 1) * step)); then
    echo "error: the array's tasks are not evenly spaced. Give a range, or set GRAETZ_SHARDS to the number of shards." >&2
    exit 2
  fi
  # Consecutive numbers leave every remainder once, wherever they start.
  shard=$(((task / step + count - 1) % count + 1))
fi
exec "${GRAETZ:-$SLURM_SUBMIT_DIR/scripts/graetz}" sweep "$@" --shard "$shard/$count" --threads "${SLURM_CPUS_PER_TASK:-1}"
