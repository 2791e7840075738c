case 24.301 5.6.1.5 #22 with T3448 refuses the data, and leaves other signalling free

variant protected how=header=ciphered t3448=4min
variant plain how=plain t3448=15min..30min
ue control-plane-ciot=yes
use registered eps-network-feature-support=0x80
user send-data hex=01 bearer=5
expect CONTROL-PLANE-SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3448=4min $how
observe refused send-data
check T3448=$t3448 T3346=stopped T3440=10s    # 5.3.1.2.1 h
release
user connect ims
expect CONTROL-PLANE-SERVICE-REQUEST
