case 24.008 4.4.1 e Under T3346 a new routing area brings no update in mode II, or once GPRS is detached

variant mode-2 nmo=2
variant detached nmo=1
use gmm-cells nmo=$nmo
ue mode=cs-ps
use gprs-registered on A
user connect
expect GMM:SERVICE-REQUEST
send GMM:SERVICE-REJECT cause=22 t3346=10min
release
if detached
    user detach ps
    expect DETACH-REQUEST
    send DETACH-ACCEPT
    release
end
check T3346=running
cells A=off B=serving
silence 1min
