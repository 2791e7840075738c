case 24.008 4.7.4.1.4 g At switch-off, an MS that is barred, in limited service or detached sends nothing

variant barred
variant limited-service
variant detached
use gmm-cells
cell A2 csg=5
use gprs-registered on A
if barred
    cell A barred-ps=0..9
else if limited-service
    cells A=off A2=serving
else
    user detach
    expect DETACH-REQUEST
    send DETACH-ACCEPT
    release
end
power off
silence
