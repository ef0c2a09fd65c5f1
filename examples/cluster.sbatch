#!/bin/sh
# Runs a suite as a Slurm array, one shard a task. Run "./lapwing --version" first, so that no task has to build.
#
#   sbatch --array=1-8 examples/cluster.sbatch SUITE DIR [more options of bench]
#   ./lapwing report DIR
#
# DIR must be on a file system that the nodes share. The same sbatch command resumes what is left. To resubmit only
# some tasks, set SHARDS to the full number. LAPWING names the launcher, if it is not in the folder of submission.
#
#SBATCH --job-name=lapwing
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --output=lapwing-%A_%a.log
set -eu

suite=${1:?give a suite}
folder=${2:?give a folder for the results}
shift 2
shard=${SLURM_ARRAY_TASK_ID:?submit with --array=1-N}/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}
exec "${LAPWING:-$SLURM_SUBMIT_DIR/lapwing}" bench "$suite" --shard "$shard" --out "$folder" "$@"
