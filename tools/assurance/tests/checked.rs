//! A whole UE that its user drives, held to the invariants.

use nas_assurance::Checked;
use nas_sim::Simulation;
use nas_sim::ue_nas::{Duration, Input, Instant, Output, Ue};

fn attaching() -> Ue {
    let mut simulation = Simulation::new();
    simulation.run("use attaching on A").unwrap();
    simulation.ue().clone()
}

#[test]
fn it_steps_as_the_bare_ue_does() {
    let (mut bare, mut checked) = (attaching(), Checked::new(attaching()));
    let (mut expected, mut outputs) = (vec![], vec![]);
    let late = Instant::ZERO + Duration::from_secs(15);
    for input in [|| Input::Downlink(&[0xff; 9000]), || Input::Wake, || Input::PowerOff] {
        bare.handle(late, input(), &mut |it: Output<'_>| expected.push(format!("{it:?}")));
        checked
            .handle(late, input(), &mut |it: Output<'_>| outputs.push(format!("{it:?}")))
            .unwrap();
    }
    assert_eq!(outputs, expected);
    assert_eq!(*checked.ue(), bare);
}
