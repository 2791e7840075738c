//! A simulated network, scenario runner and message decoder for ue-nas.
