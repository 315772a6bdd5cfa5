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
# To repeat some shards, give their numbers and the original count:
#
#   GRAETZ_SHARDS=8 sbatch --array=3,5 scripts/sweep.sbatch examples/sweep.toml --out out/
#
# Slurm runs a copy of this file, so from any other folder set GRAETZ to the path of scripts/graetz.
set -eu
exec "${GRAETZ:-$SLURM_SUBMIT_DIR/scripts/graetz}" sweep "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/${GRAETZ_SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --threads "${SLURM_CPUS_PER_TASK:-1}"
