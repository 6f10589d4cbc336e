// The five papers, with the authors and titles that their texts give.
export const SOURCES = {
  pressure:
    "E. Soczkiewicz, Zależność prędkości ultradźwięków w cieczach od ciśnienia a potencjał oddziaływania międzycząsteczkowego",
  parachor: "E. Soczkiewicz, Parachora i potencjał oddziaływania międzycząsteczkowego",
  freeVolume: "Wang, Tong, Shang, Wang and Wang, 自由体积理论下液体声速、声速系数及非线性声参量 B/A 的研究",
  distribution: "T. I. Antonenko and V. I. Rykov, Расчет скорости звука для нормальных жидкостей",
  virial: "M. Kuśmirek-Ochrymiuk and S. Leble, Równania stanu ośrodków płynnych w akustyce nieliniowej",
  identity: "A definition or a thermodynamic identity",
  unconfirmed: "The form in common use; no primary source was opened",
};
