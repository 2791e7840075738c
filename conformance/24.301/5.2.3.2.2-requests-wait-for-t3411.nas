case 24.301 5.2.3.2.2 In ATTEMPTING-TO-UPDATE no user data is sent, and a new setting waits for T3411

ue control-plane-ciot=yes
use registered eps-network-feature-support=0x80
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
release
user send-data hex=01 bearer=5
observe refused send-data not-updated
user power-saving active-time=10s
expect TRACKING-AREA-UPDATE-REQUEST after 10s t3324=10s
