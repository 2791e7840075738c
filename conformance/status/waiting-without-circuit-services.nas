case 24.301 5.5.3.2.2 An update for EPS alone is not what circuit services wait for
variant detached obstacle=detached
variant invalid obstacle=usim-invalid

ue mode=cs-ps
if detached
    use registered on A
    user detach domain=cs
    expect DETACH-REQUEST
    check cs-waiting=detach,answer
    send DETACH-ACCEPT
    release
else
    use registered on A eps-attach-result=eps-only cause=2
end
check eps-waiting=none cs-waiting=update,$obstacle
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating
check eps-waiting=update,answer cs-waiting=update,$obstacle cs-waiting-end=none
