case 24.301 5.3.1.3 Any other initial message follows the resume, ciphered as 4.4.5 says

vary message in update detach switch-off data call
if $message=data
    ue control-plane-ciot=yes
    use suspended features=0x8003
else if $message=call
    ue mode=cs-ps rats=eutran,utran
    use suspended
else
    use suspended
end

if $message=update
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST on B header=integrity count=2
else if $message=detach
    user detach
    expect DETACH-REQUEST header=ciphered count=2
else if $message=switch-off
    power off
    expect DETACH-REQUEST header=ciphered count=2 detach-type.switch-off=1
else if $message=data
    user send-data 5 hex=01
    expect CONTROL-PLANE-SERVICE-REQUEST header=partly-ciphered count=2
        containing ESM-DATA-TRANSPORT user-data-container=0x01
else
    user call
    expect EXTENDED-SERVICE-REQUEST header=ciphered count=2
end
observe establishment granted resume
# TS 33.401 7.2.11.3: the radio layer goes on from the keys that it has.
observe no ke-nb
if $message=update
    send TRACKING-AREA-UPDATE-ACCEPT
    # 5.3.1.2.1 b: the radio bearers are up.
    check emm=REGISTERED.NORMAL-SERVICE T3440=stopped
else if $message=data
    send SERVICE-ACCEPT
    check emm=REGISTERED.NORMAL-SERVICE
end
