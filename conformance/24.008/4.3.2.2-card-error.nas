case 24.008 4.3.2.2, 4.7.7.2 After a card error the MS sends nothing, and asks the card again
variant cs mode=cs request=MM:AUTHENTICATION-REQUEST response=MM:AUTHENTICATION-RESPONSE timer=T3210
variant ps mode=ps request=AUTHENTICATION-AND-CIPHERING-REQUEST timer=T3310
    response=AUTHENTICATION-AND-CIPHERING-RESPONSE
vary rat in utran geran

ue mode=$mode
cell A $rat rai=RAI-1
cells A=serving
power on
if cs
    expect LOCATION-UPDATING-REQUEST
else
    expect GMM:ATTACH-REQUEST
end
usim error 3
1  send $request
repeat 2
    silence 2s
    send $request challenge=repeated
    observe notice card-error
    observe no bar-cell
    check $timer!=stopped
end
2  send $request challenge=repeated
   expect $response
