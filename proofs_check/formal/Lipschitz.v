(* Functions of bounded slope: how they combine, and that the cost and the order statistics are
   among them. *)
From Formal Require Export Cost.

(* Splits on every absolute value, maximum and minimum in the goal. *)
Ltac by_signs := unfold Rabs; repeat destruct Rcase_abs; by_cases.

Lemma lipschitz_nonneg L f : is_lipschitz L f -> 0 <= L.
Proof. intros H. generalize (H 1 0) (H 0 1). by_signs; lra. Qed.

Lemma lipschitz_both_ways L f x y : is_lipschitz L f -> Rabs (f x - f y) <= L * Rabs (x - y).
Proof. intros H. apply Rabs_le. generalize (H x y) (H y x). rewrite (Rabs_minus_sym y x). lra. Qed.

Lemma lipschitz_linear f g K L a b : is_lipschitz K f -> is_lipschitz L g ->
  is_lipschitz (Rabs a * K + Rabs b * L) (fun d => a * f d + b * g d).
Proof.
  assert (forall c h M x y, is_lipschitz M h -> c * (h x - h y) <= Rabs c * (M * Rabs (x - y)))
    as H.
  { intros c h M x y Hh. eapply Rle_trans; [apply Rle_abs|]. rewrite Rabs_mult.
    apply Rmult_le_compat_l; [apply Rabs_pos|now apply lipschitz_both_ways]. }
  intros Hf Hg x y. generalize (H a f K x y Hf) (H b g L x y Hg). lra.
Qed.

Lemma lipschitz_opposite L f : is_lipschitz L f -> is_lipschitz L (fun d => - f d).
Proof. intros H x y. rewrite Rabs_minus_sym. generalize (H y x). lra. Qed.

Lemma lipschitz_continuous L f : is_lipschitz L f -> continuity f.
Proof.
  intros H x epsilon Hepsilon. pose proof (lipschitz_nonneg L f H).
  exists (epsilon / (L + 1)). split; [positive|]. intros y [_ Hnear]. simpl in *.
  unfold R_dist in *.
  assert (epsilon / (L + 1) * (L + 1) = epsilon) by (field; lra).
  generalize (lipschitz_both_ways L f y x H) (Rabs_pos (y - x)). nra.
Qed.

Lemma slope_of_linear f g a b : has_bounded_slope f -> has_bounded_slope g ->
  has_bounded_slope (fun d => a * f d + b * g d).
Proof. intros [K Hf] [L Hg]. eexists. now apply lipschitz_linear; eassumption. Qed.

Lemma slope_of_constant c : has_bounded_slope (fun _ => c).
Proof. exists 0. intros x y. lra. Qed.

Lemma slope_of_excess M : has_bounded_slope (fun d => Rmax (d - M) 0).
Proof. exists 1. intros x y. by_signs; lra. Qed.

Lemma slope_of_lipschitz L f : is_lipschitz L f -> has_bounded_slope f.
Proof. now exists L. Qed.

#[export] Hint Resolve slope_of_linear slope_of_constant slope_of_excess slope_of_lipschitz : core.

Lemma cost_lipschitz_in_demand q x : 0 < q < 1 -> is_lipschitz 1 (cost q x).
Proof. intros Hq d d'. by_signs; nra. Qed.

Lemma cost_lipschitz_in_order q d : 0 < q < 1 -> is_lipschitz 1 (fun x => cost q x d).
Proof. intros Hq x y. by_signs; nra. Qed.

(* f has a slope of at most 1 in each sample. *)
Definition is_steady (f : list R -> R) :=
  forall before after, is_lipschitz 1 (fun d => f (before ++ d :: after)).

Lemma steady_tail f d : is_steady f -> is_steady (fun rest => f (d :: rest)).
Proof. intros H before. apply (H (d :: before)). Qed.

Lemma count_app y l m : count y (l ++ m) = (count y l + count y m)%nat.
Proof. induction l as [|x l IH]; simpl; [|destruct Rle_dec]; lia. Qed.

Lemma count_rises y z l : y <= z -> (count y l <= count z l)%nat.
Proof. intros H. induction l as [|x l IH]; simpl; repeat destruct Rle_dec; lia || lra. Qed.

(* When a sample moves by h, as many are at most y + h as were at most y. *)
Lemma order_statistic_is_steady r : is_steady (order_statistic r).
Proof.
  intros before after x y. unfold order_statistic.
  set (old := before ++ y :: after). set (new := before ++ x :: after).
  assert (length (sort new) = length (sort old)) as Hlength
    by (unfold old, new; now rewrite !length_sort, !app_length).
  pose proof (Rabs_pos (x - y)). destruct (Nat.le_gt_cases (length (sort old)) (r - 1)) as [Hr|Hr].
  { rewrite !nth_overflow by lia. lra. }
  set (z := nth (r - 1) (sort old) 0).
  enough (nth (r - 1) (sort new) 0 <= z + Rabs (x - y)) by lra.
  apply sorted_nth_le; [apply sort_sorts|lia|].
  apply Nat.lt_le_trans with (count z (sort old));
    [apply sorted_nth_le; [apply sort_sorts|easy|apply Rle_refl]|].
  clearbody z. unfold old, new. rewrite !count_sort, !count_app. simpl.
  generalize (count_rises z (z + Rabs (x - y)) before ltac:(lra))
    (count_rises z (z + Rabs (x - y)) after ltac:(lra)) (Rle_abs (x - y)).
  repeat destruct Rle_dec; intros; lia || lra.
Qed.

Lemma mean_is_steady {A} (L : lottery A) (f : A -> list R -> R) :
  is_lottery L -> (forall r, is_steady (f r)) -> is_steady (fun s => mean L (fun r => f r s)).
Proof.
  intros HL Hf before after x y. apply mean_shift; [easy|]. intros r _. apply Hf.
Qed.

Lemma steady_compose C f : is_lipschitz 1 C -> is_steady f -> is_steady (fun s => C (f s)).
Proof.
  intros HC Hf before after x y. eapply Rle_trans; [apply HC|]. rewrite Rmult_1_l.
  apply (lipschitz_both_ways 1 _ x y (Hf before after)).
Qed.

Lemma policy_is_steady w pi C : is_lottery w -> pi = mixture w \/ pi = blend w ->
  is_lipschitz 1 C -> is_steady (fun s => mean (pi s) C).
Proof.
  intros Hw [-> | ->] HC before after x y.
  - rewrite !mixture_mean. apply (mean_is_steady w (fun r s => C (order_statistic r s))); [easy|].
    intros r. apply steady_compose, order_statistic_is_steady. easy.
  - simpl. rewrite !Rplus_0_r, !(Rmult_1_l (C _)).
    apply (steady_compose C _ HC (mean_is_steady w order_statistic Hw order_statistic_is_steady)).
Qed.
