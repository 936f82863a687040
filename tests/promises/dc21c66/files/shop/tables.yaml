processes:
  lapping: {size: IT5, position: 0.0123, orientation: IT4, form: 0.001, min_stock: 0.01, also_called: [rodage], source: ours}
  reaming: {form: 0.004}
fixtures:
  hydraulic-vice: {raw: 0.0456, machined: 0.008, also_called: [power-vice], source: ours}
  v-block: {v_angle: 120}
  pin: {pin_fit: h6}
holders:
  pallet: {also_called: [palette], layouts: [[{as: plane, fixture: stops}, {as: line, fixture: hydraulic-vice}]]}
defaults: {stock: forging, finishing: {face: finish-milling}, finer: {face: [grinding, lapping]}, form_share: 0.3}
