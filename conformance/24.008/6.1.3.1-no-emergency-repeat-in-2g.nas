case 24.008 6.1.3.1 An emergency request made in 3G is not repeated in 2G

cell A utran rai=RAI-1
cell B geran rai=RAI-1
use gprs-registered-and-connected on A
user connect emergency=yes
expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency
together
    release
    cells A=off B=serving
end
expect ROUTING-AREA-UPDATE-REQUEST within 30s
send ROUTING-AREA-UPDATE-ACCEPT
observe refused connect not-supported
silence 2min
