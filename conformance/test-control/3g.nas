case test control In 3G it goes on the connection that is up, once that has integrity protection
variant ps mode=ps
variant cs mode=cs

ue mode=$mode
usim test-usim=yes
cell A utran rai=RAI-1
if ps
    use gprs-attaching on A
else
    cells A=serving
    power on
    expect LOCATION-UPDATING-REQUEST
end
1  send ACTIVATE-RB-TEST-MODE
   observe notice discarded unprotected
   observe no payload
2  user send-test-control 0f45
   observe refused send no-such-connection
if ps
    use gprs-secure
else
    use cs-secure
end
3  send raw 0f44
   expect raw 0f45
4  send UTRA-CLOSE-UE-TEST-LOOP loop-mode=0x00 setup=0x00
   expect UTRA-CLOSE-UE-TEST-LOOP-COMPLETE
