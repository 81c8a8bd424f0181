(* Means over a lottery, and over independent samples, are linear and monotone. *)
From Coq Require Export Lra Lia.
From Formal Require Export Statements.

Section Mean.
Context {A : Type}.
Implicit Types (L : lottery A) (f g : A -> R).

Lemma mean_ext L f g : (forall x, In x (outcomes L) -> f x = g x) -> mean L f = mean L g.
Proof.
  induction L as [|[p x] L IH]; simpl; intros H; [easy|].
  rewrite H, IH; auto.
Qed.

Lemma mean_linear L f g a b : mean L (fun x => a * f x + b * g x) = a * mean L f + b * mean L g.
Proof. induction L as [|[p x] L IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma mean_scale L f a : mean L (fun x => a * f x) = a * mean L f.
Proof. induction L as [|[p x] L IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma mean_const L c : is_lottery L -> mean L (fun _ => c) = c.
Proof.
  intros [_ H]. rewrite (mean_ext L _ (fun _ => c * 1)) by (intros; ring).
  rewrite mean_scale, H. ring.
Qed.

(* The form in which linearity is mostly used. *)
Lemma mean_affine L f g a b :
  is_lottery L -> (forall x, In x (outcomes L) -> g x = a * f x + b) ->
  mean L g = a * mean L f + b.
Proof.
  intros [_ Hone] H. rewrite (mean_ext L g (fun x => a * f x + b * 1)).
  - rewrite mean_linear, Hone. ring.
  - intros x Hx. rewrite H by easy. ring.
Qed.

Lemma weighted_sum_le L f g : (forall p x, In (p, x) L -> 0 <= p) ->
  (forall x, In x (outcomes L) -> f x <= g x) -> mean L f <= mean L g.
Proof.
  intros Hp. induction L as [|[p x] L IH]; simpl; intros H; [lra|].
  apply Rplus_le_compat; [apply Rmult_le_compat_l|apply IH]; eauto with datatypes.
Qed.

Lemma mean_le L f g :
  is_lottery L -> (forall x, In x (outcomes L) -> f x <= g x) -> mean L f <= mean L g.
Proof. intros [Hp _]. now apply weighted_sum_le. Qed.

Lemma mean_shift L f g c : is_lottery L ->
  (forall x, In x (outcomes L) -> f x - g x <= c) -> mean L f - mean L g <= c.
Proof.
  intros HL H. enough (mean L f <= 1 * mean L g + c) by lra.
  rewrite <- (mean_affine L g (fun x => 1 * g x + c)) by easy.
  apply mean_le; [easy|]. intros x Hx%H. lra.
Qed.

Lemma mean_lower L f c :
  is_lottery L -> (forall x, In x (outcomes L) -> c <= f x) -> c <= mean L f.
Proof. intros HL H. rewrite <- (mean_const L c HL) at 1. now apply mean_le. Qed.

Lemma mean_between L f lo hi :
  is_lottery L -> (forall x, In x (outcomes L) -> lo <= f x <= hi) -> lo <= mean L f <= hi.
Proof.
  intros HL H. split; [now apply mean_lower, H|].
  rewrite <- (mean_const L hi HL). now apply mean_le, H.
Qed.

Lemma has_outcome L : is_lottery L -> exists x, In x (outcomes L).
Proof. intros [_ H]. destruct L as [|[p x] L]; simpl in *; [lra|eauto]. Qed.

Lemma mean_map {B} L (h : A -> B) (f : B -> R) :
  mean (map (fun '(p, x) => (p, h x)) L) f = mean L (fun x => f (h x)).
Proof. induction L as [|[p x] L IH]; simpl; now rewrite ?IH. Qed.

Lemma certain_is_lottery (x : A) : is_lottery [(1, x)].
Proof. split; simpl; [intros p y [[= <- _]|[]]|]; lra. Qed.

Lemma pair_is_lottery (x y : A) p : 0 <= p <= 1 -> is_lottery [(1 - p, x); (p, y)].
Proof. split; simpl; [intros p' z [[= <- _]|[[= <- _]|[]]]|]; lra. Qed.
End Mean.

Lemma map_is_lottery {A B} (L : lottery A) (h : A -> B) :
  is_lottery L -> is_lottery (map (fun '(p, x) => (p, h x)) L).
Proof.
  intros [Hp Hone]. split; [|now rewrite mean_map].
  intros p y [[p' x] [[= <- _] H]]%in_map_iff. eauto.
Qed.

Lemma mean_swap {A B} (L : lottery A) (K : lottery B) f :
  mean L (fun x => mean K (f x)) = mean K (fun y => mean L (fun x => f x y)).
Proof.
  induction L as [|[p x] L IH]; simpl.
  - induction K as [|[p y] K IH]; simpl; [|rewrite <- IH]; ring.
  - rewrite IH, <- (Rmult_1_l (mean K (fun y => mean L _))), <- mean_linear.
    apply mean_ext. intros; ring.
Qed.

(* The lists that n draws from F can give. *)
Definition is_sample (F : lottery R) n s := length s = n /\ incl s (outcomes F).

Lemma is_sample_cons F n d s : In d (outcomes F) -> is_sample F n s -> is_sample F (S n) (d :: s).
Proof. intros Hd [<- Hs]. split; auto with datatypes. Qed.

Lemma is_sample_nil F : is_sample F 0 [].
Proof. now split. Qed.

#[export] Hint Resolve is_sample_cons is_sample_nil : core.

Lemma sample_mean_ext F n : forall f g,
  (forall s, is_sample F n s -> f s = g s) -> sample_mean F n f = sample_mean F n g.
Proof. induction n; simpl; intros f g H; auto using mean_ext. Qed.

Lemma sample_mean_le F n : is_lottery F -> forall f g,
  (forall s, is_sample F n s -> f s <= g s) -> sample_mean F n f <= sample_mean F n g.
Proof. intros HF. induction n; simpl; intros f g H; auto using mean_le. Qed.

Lemma sample_mean_affine F n a b : is_lottery F -> forall f,
  sample_mean F n (fun s => a * f s + b) = a * sample_mean F n f + b.
Proof.
  intros HF. induction n as [|n IH]; simpl; intros f; [easy|].
  apply mean_affine; [easy|]. intros d _. apply IH.
Qed.

Lemma sample_mean_const F n c : is_lottery F -> sample_mean F n (fun _ => c) = c.
Proof. intros HF. induction n as [|n IH]; simpl; [easy|]. rewrite IH. now apply mean_const. Qed.

Lemma sample_mean_swap {A} F n (L : lottery A) : forall f,
  sample_mean F n (fun s => mean L (f s)) = mean L (fun x => sample_mean F n (fun s => f s x)).
Proof.
  induction n as [|n IH]; simpl; intros f; [easy|].
  rewrite <- mean_swap. apply mean_ext. intros d _. apply IH.
Qed.

Lemma two_point_is_demand M mu : 0 <= M -> 0 <= mu <= 1 -> is_demand_up_to M (two_point M mu).
Proof.
  intros HM Hmu. split; [split; [now apply pair_is_lottery|]|]; simpl; intros d [<-|[<-|[]]]; lra.
Qed.

Lemma bernoulli_is_demand mu : 0 <= mu <= 1 -> is_demand (bernoulli mu).
Proof. intros H. apply two_point_is_demand; lra. Qed.

Lemma rank_weights n r : (1 <= r <= n)%nat -> are_weights n (rank r).
Proof. split; [apply certain_is_lottery|]. now intros r' [<-|[]]. Qed.

Lemma two_ranks_weights n k gamma :
  (2 <= k <= n)%nat -> 0 <= gamma <= 1 -> are_weights n (two_ranks k gamma).
Proof. split; [now apply pair_is_lottery|]. intros r [<-|[<-|[]]]; simpl; lia. Qed.

Lemma mirror_weights n w : are_weights n w -> are_weights n (mirror n w).
Proof.
  intros [Hw Hr]. split; [now apply map_is_lottery|].
  unfold outcomes, mirror. rewrite map_map. intros r [[p r'] [<- H]]%in_map_iff.
  specialize (Hr r' (in_map snd _ _ H)). simpl. lia.
Qed.

Lemma weights_size n w : are_weights n w -> (1 <= n)%nat.
Proof. intros [[r H]%has_outcome Hr]. specialize (Hr r H). lia. Qed.
