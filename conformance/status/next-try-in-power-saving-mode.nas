case 24.301 5.3.11 A sleeping UE with no cell promises no search

ue active-time=10s
use attaching on B
send ATTACH-REJECT cause=15 plain
release
cells B=off A=serving
expect ATTACH-REQUEST on A
use accept-attach t3324=10s t3412=3h
release
wait 10s
cells A=off
check power-saving=yes T3247=running eps-next-try=none
