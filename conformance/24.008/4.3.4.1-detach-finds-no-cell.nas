case 24.008 4.3.4.1 A detach looks for a cell for 5 to 20 s, and is then given up

variant back-in-time away=4s
variant too-late away=21s
vary rat in utran geran
use cs-idle rat=$rat
cells A=off
user detach
wait $away
cells A=serving
if back-in-time
    expect IMSI-DETACH-INDICATION within 16s
    release
end
silence 1h
