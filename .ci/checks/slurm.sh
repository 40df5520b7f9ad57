#!/usr/bin/env bash
# Runs the cluster tests on a real Slurm: one node on loopback, with its own key, configuration and state.
set -euo pipefail
cd "$(dirname "$0")/../.."
export PATH="$PATH:/usr/sbin"

if ! (command -v munged && command -v slurmctld && command -v slurmd && command -v sbatch) >/dev/null; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    munge slurmctld slurmd slurm-client >/dev/null
fi

state=$(mktemp -d /tmp/tauline-slurm.XXXXXX)
export SLURM_CONF="$state/slurm.conf"
daemons=()
stop() {
  status=$?
  if [ "$status" != 0 ]; then tail -n 20 "$state"/*.log || true; fi
  if [ "${#daemons[@]}" = 3 ]; then timeout 10 scancel --user="$(id -un)" || true; fi
  for daemon in "${daemons[@]}"; do
    kill "$daemon" 2>/dev/null || true
    wait "$daemon" 2>/dev/null || true
  done
  rm -rf "$state"
}
trap stop EXIT

# munged insists that anyone can reach its socket.
chmod 755 "$state"
mkdir "$state/controller" "$state/node"
mungekey --create --keyfile="$state/munge.key"
munged --foreground --socket="$state/munge.socket" --key-file="$state/munge.key" \
  --pid-file="$state/munged.pid" --seed-file="$state/munged.seed" >"$state/munged.log" 2>&1 &
daemons=($!)

cat >"$SLURM_CONF" <<CONF
ClusterName=tauline
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$state/munge.socket
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MaxArraySize=10
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=node Default=YES State=UP
CONF

for _ in $(seq 50); do [ -S "$state/munge.socket" ] && break || sleep 0.2; done
slurmctld -D >"$state/slurmctld.log" 2>&1 &
daemons=($! "${daemons[@]}")
slurmd -D -N node >"$state/slurmd.log" 2>&1 &
daemons=($! "${daemons[@]}")

idle() { [ "$(timeout 5 sinfo --noheader --format=%T 2>/dev/null)" = idle ]; }
for _ in $(seq 60); do idle && break || sleep 0.5; done
idle || { echo "Slurm did not come up." >&2; exit 1; }

TAULINE_TEST_SLURM=1 npx vitest run -c vitest.system.config.ts apps/cli/src/chains/slurm/slurm.system.test.ts
