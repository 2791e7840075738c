case 24.301 D.1 An update is originating signalling, even if a call waits for it

cell U utran rai=RAI-1
ue mode=cs-ps active-time=1min
use registered t3324=0s
cells A=off B=serving
user call
observe establishment granted mo-signalling originating-signalling
expect TRACKING-AREA-UPDATE-REQUEST on B
